import type { Option } from "./kinds.js";

/** Options by the name that follows `--`. */
export type Options = Readonly<Record<string, Option<unknown>>>;

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

/** The checked values of some options: `--min-mu` is `minMu`. */
export type Arguments<Declared extends Options> = {
  readonly [Name in keyof Declared as CamelCase<Name> & string]: ReturnType<Declared[Name]["read"]>;
};
