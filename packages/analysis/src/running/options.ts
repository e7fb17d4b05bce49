/**
 * The kinds of option. From one such description follow a flag and its help, a keyword in Python, a field of the
 * page's form, and the check of a value, whether it comes as a word or from a script.
 */
import { InputError } from "@me/lp";
import { isDecimal, type Model } from "@me/model";

export interface Range {
  readonly least?: number;
  readonly above?: number;
  readonly most?: number;
}

export interface Option<Value = unknown> {
  readonly kind:
    | "flag"
    | "integer"
    | "number"
    | "decimal"
    | "choice"
    | "text"
    | "list"
    | "ids"
    | "file"
    | "model"
    | "output";
  readonly describe: string;
  readonly fallback?: string | number;
  readonly choices?: readonly string[];
  readonly isRequired?: boolean;
  /** On a command line, it follows the model without a flag. */
  readonly isPositional?: boolean;
  /** Another option, without which a command refuses this one. */
  readonly needs?: string;
  /** What `ids` name. A track may be a flux, a share of the proteome or the ratio of RNA to protein. */
  readonly of?: "reaction" | "gene" | "track";
  /** Whether `ids` without a value mean all. */
  readonly mayBeBare?: boolean;
  /** What a `file` means. A script gives that meaning itself. */
  parse?(text: string, model: Model, warn: (message: string) => void): Promise<unknown>;
  /** Checks a value, or gives the fallback. `label` names the option in a message. */
  read(found: unknown, label: string): Value;
}

export type Options = Readonly<Record<string, Option>>;

export type Values<Declared extends Options> = {
  readonly [Name in keyof Declared]: ReturnType<Declared[Name]["read"]>;
};

function single(found: unknown, label: string): string | undefined {
  if (Array.isArray(found)) throw new InputError(`${label} is given more than once`);
  return found === undefined ? undefined : String(found);
}

function filled(word: string, label: string): string {
  if (word === "") throw new InputError(`${label} needs a value`);
  return word;
}

/** An option that takes one word. */
export function valued<Value>(
  kind: Option["kind"],
  describe: string,
  parse: (word: string, label: string) => Value,
  fallback?: string | number,
): Option<Value | undefined> {
  return {
    kind,
    describe,
    fallback,
    read(found, label) {
      const word = single(found ?? fallback, label);
      return word === undefined ? undefined : parse(filled(word, label), label);
    },
  };
}

export function required<Value>(option: Option<Value | undefined>): Option<Value> {
  return {
    ...option,
    isRequired: true,
    read(found, label) {
      const value = option.read(found, label);
      if (value === undefined) throw new InputError(`${label} is needed`);
      return value;
    },
  };
}

export function positional<Value>(option: Option<Value | undefined>): Option<Value> {
  return { ...required(option), isPositional: true };
}

export function flag(describe: string): Option<boolean> {
  return { kind: "flag", describe, read: (found) => found === true };
}

export function text(describe: string, kind: Option["kind"] = "text"): Option<string | undefined> {
  return valued(kind, describe, (word) => word);
}

export function list(describe: string): Option<string[]> {
  const read = (found: unknown, label: string): string[] =>
    [found ?? []].flat().map((word) => filled(String(word), label));
  return { kind: "list", describe, read };
}

/** A list in a script, and `ID,ID` or a file of ids on a command line. */
export function ids(of: Option["of"], describe: string): Option<string | undefined> {
  return { ...text(`${describe}: ID,ID or a file of ids`, "ids"), of };
}

/** The same, or `"all"`. */
export function someOrAll(of: Option["of"], describe: string): Option<string | undefined> {
  return { ...ids(of, `${describe}: all, or those given as`), mayBeBare: true, read: single };
}

export function file(describe: string, parse: Option["parse"]): Option<string | undefined> {
  return { ...text(describe, "file"), parse };
}

export function choice<const Word extends string>(
  describe: string,
  choices: readonly Word[],
): Option<Word | undefined>;
export function choice<const Word extends string>(
  describe: string,
  choices: readonly Word[],
  fallback: NoInfer<Word>,
): Option<Word>;
export function choice(
  describe: string,
  choices: readonly string[],
  fallback?: string,
): Option<string | undefined> {
  const parse = (word: string, label: string): string => {
    if (choices.includes(word)) return word;
    throw new InputError(`${label} must be one of ${choices.join(", ")}, not "${word}"`);
  };
  return { ...valued("choice", describe, parse, fallback), choices };
}

function checkRange(word: string, label: string, { least, above, most }: Range): string {
  const value = Number(word);
  const refusal = (need: string): InputError => new InputError(`${label} must be ${need}, not "${word}"`);
  if (!isDecimal(word) || !Number.isFinite(value)) throw refusal("a number");
  if (least !== undefined && value < least) throw refusal(`at least ${least}`);
  if (above !== undefined && value <= above) throw refusal(`above ${above}`);
  if (most !== undefined && value > most) throw refusal(`at most ${most}`);
  return word;
}

/** A number kept as its text, so that it reaches Quad with all its digits. */
export function decimal(describe: string, range: Range & { fallback: string }): Option<string>;
export function decimal(describe: string, range?: Range): Option<string | undefined>;
export function decimal(
  describe: string,
  range: Range & { fallback?: string } = {},
): Option<string | undefined> {
  return valued("decimal", describe, (word, label) => checkRange(word, label, range), range.fallback);
}

/** A decimal from 0 to 1, or the word `none`. */
export function share(describe: string, fallback?: string): Option<string | undefined> {
  const parse = (word: string, label: string): string =>
    word === "none" ? word : checkRange(word, label, { least: 0, most: 1 });
  return valued("decimal", describe, parse, fallback);
}

export function real(describe: string, range: Range = {}): Option<number | undefined> {
  return valued("number", describe, (word, label) => Number(checkRange(word, label, range)));
}

export function integer(describe: string, range: Range & { fallback: number }): Option<number>;
export function integer(describe: string, range?: Range): Option<number | undefined>;
export function integer(
  describe: string,
  range: Range & { fallback?: number } = {},
): Option<number | undefined> {
  const parse = (word: string, label: string): number => {
    const value = Number(checkRange(word, label, range));
    if (!Number.isSafeInteger(value)) throw new InputError(`${label} must be a whole number, not "${word}"`);
    return value;
  };
  return valued("integer", describe, parse, range.fallback);
}

const COMMON_CHECKS: Options = {
  precision: choice("", ["quad", "double"]),
  mu: decimal(""),
};

/** What a script must give where the command reads words or a file. */
function isOfKind(value: unknown, { kind, mayBeBare }: Option): boolean {
  if (kind === "model") return "reactions" in Object(value);
  if (kind === "flag" || kind === "list" || (mayBeBare && value === "all")) return true;
  return typeof value === "object" && Symbol.iterator in Object(value);
}

const DATA: Partial<Record<Option["kind"], string>> = {
  flag: "",
  list: "",
  ids: "a list of ids",
  file: "a Map",
  model: "a model",
};

/** A script's options, checked and with the fallbacks. Null stands for none. */
export function checked<Given extends object>(declared: Options, given: Given): Given {
  const values = { ...given } as Record<string, unknown>;
  for (const [name, option] of Object.entries({ ...COMMON_CHECKS, ...declared })) {
    const [value, label] = [values[name] ?? undefined, `The option ${name}`];
    // A sweep's rate may be a function of the point.
    if (typeof value === "function") continue;
    if (value !== undefined && option.kind in DATA) {
      if (!isOfKind(value, option)) throw new InputError(`${label} must be ${DATA[option.kind]}.`);
      continue;
    }
    const read = option.read(value, label);
    // A Quad keeps its digits only as it is.
    if (option.kind in DATA) values[name] = undefined;
    else if (typeof value !== "object") values[name] = read;
  }
  return values as Given;
}
