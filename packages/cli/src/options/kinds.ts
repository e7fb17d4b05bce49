/** The kinds of option. Each tells yargs how to split the words, and checks the value itself. */
import type { Options as ParserOptions } from "yargs";

/** A mistake on the command line. */
export class UsageError extends Error {}

export interface Option<Value> {
  readonly parser: ParserOptions;
  readonly role?: "positional" | "positionals" | "output" | "positional output" | "positional optional";
  /** Turns what yargs found into a checked value. `label` names the option in a message. */
  read(found: unknown, label: string): Value;
}

interface Range {
  readonly least?: number;
  readonly above?: number;
  readonly most?: number;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function isPositional({ role }: Option<unknown>): boolean {
  return role?.startsWith("positional") === true;
}

export function isDecimal(word: string): boolean {
  return DECIMAL.test(word);
}

function single(found: unknown, label: string): string | undefined {
  if (Array.isArray(found)) throw new UsageError(`${label} is given more than once`);
  return found === undefined ? undefined : String(found);
}

function filled(word: string, label: string): string {
  if (word === "") throw new UsageError(`${label} needs a value`);
  return word;
}

function list(found: unknown, label: string): string[] {
  return [found ?? []].flat().map((word) => filled(String(word), label));
}

/** An option that takes one word. */
export function valued<Value>(
  describe: string,
  parse: (word: string, label: string) => Value,
  fallback?: string | number,
): Option<Value | undefined> {
  return {
    parser: { describe, nargs: 1, defaultDescription: fallback?.toString() },
    read(found, label) {
      const word = single(found ?? fallback, label);
      return word === undefined ? undefined : parse(filled(word, label), label);
    },
  };
}

export function positional(describe: string): Option<string> {
  return {
    parser: { describe, type: "string" },
    role: "positional",
    read: (found, label) => filled(single(found, label) ?? "", label),
  };
}

export function optionalPositional(describe: string): Option<string | undefined> {
  return { ...text(describe), parser: { describe, type: "string" }, role: "positional optional" };
}

export function positionalOutput(describe: string): Option<string> {
  return { ...positional(describe), role: "positional output" };
}

export function positionals(describe: string): Option<string[]> {
  return { parser: { describe, type: "string" }, role: "positionals", read: list };
}

export function flag(describe: string): Option<boolean> {
  return {
    parser: { describe, type: "boolean" },
    read(found, label) {
      // yargs reads `--minimize=yes` as false.
      if (found === false) throw new UsageError(`${label} takes no value`);
      return found === true;
    },
  };
}

export function text(describe: string): Option<string | undefined> {
  return valued(describe, (word) => word);
}

/** Undefined when absent, and empty when given without a value. */
export function optionalText(describe: string): Option<string | undefined> {
  return { parser: { describe, type: "string" }, read: single };
}

export function repeated(describe: string): Option<string[]> {
  return { parser: { describe, nargs: 1 }, read: list };
}

/** A path that is checked before the work begins. */
export function outputFile(describe: string): Option<string | undefined> {
  return { ...text(describe), role: "output" };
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
  const option = valued(describe, (word) => word, fallback);
  return { ...option, parser: { ...option.parser, choices } };
}

function checkRange(word: string, label: string, { least, above, most }: Range): string {
  const value = Number(word);
  const refusal = (need: string): UsageError => new UsageError(`${label} must be ${need}, not "${word}"`);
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
  return valued(describe, (word, label) => checkRange(word, label, range), range.fallback);
}

export function real(describe: string, range: Range & { fallback: number }): Option<number>;
export function real(describe: string, range?: Range): Option<number | undefined>;
export function real(
  describe: string,
  range: Range & { fallback?: number } = {},
): Option<number | undefined> {
  return valued(describe, (word, label) => Number(checkRange(word, label, range)), range.fallback);
}

export function integer(describe: string, range: Range & { fallback: number }): Option<number>;
export function integer(describe: string, range?: Range): Option<number | undefined>;
export function integer(
  describe: string,
  range: Range & { fallback?: number } = {},
): Option<number | undefined> {
  const parse = (word: string, label: string): number => {
    const value = Number(checkRange(word, label, range));
    if (!Number.isSafeInteger(value)) throw new UsageError(`${label} must be a whole number, not "${word}"`);
    return value;
  };
  return valued(describe, parse, range.fallback);
}
