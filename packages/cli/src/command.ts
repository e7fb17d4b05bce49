import type { Option } from "./options/kinds.js";
import type { Fields, Result, Table } from "./result.js";
import type { Session } from "./session.js";
import type { Conclusion, TableJob } from "./table/job.js";

/** Options by the name that follows `--`. */
export type Options = Readonly<Record<string, Option<unknown>>>;

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

/** The checked values of some options: `--min-mu` is `minMu`. */
export type Arguments<Declared extends Options> = {
  readonly [Name in keyof Declared as CamelCase<Name> & string]: ReturnType<Declared[Name]["read"]>;
};

/** The work of a command, loaded only when it runs. */
export interface CommandCode<Declared extends Options = Options> {
  run(args: Arguments<Declared>, session: Session): Promise<Result | TableJob>;
  /** What follows from the whole of a table, whether one run made it or `me merge` did. */
  conclude?(table: Table, fields: Fields): Conclusion;
}

export interface Command<Declared extends Options = Options> {
  readonly name: string;
  readonly summary: string;
  readonly options: Declared;
  readonly examples: readonly (readonly [commandLine: string, purpose: string])[];
  load(): Promise<CommandCode<Declared>>;
}

/** Checks that a command's code fits its options, then forgets their types so that commands form a list. */
export function defineCommand<Declared extends Options>(command: Command<Declared>): Command {
  return command;
}
