/** The lines and fields of MPS and basis files. */
import { InputError } from "../input-error.js";

/** Where the six fields of the fixed layout start and end, counted from 0. */
export const FIXED_FIELDS = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 61],
] as const;

/** Card decks were numbered from here on. */
const SEQUENCE_COLUMN = 72;
const SPACE = 32;

export type Layout = "fixed" | "free";

/** Walks over the lines that are neither blank nor comments. */
export class Lines {
  /** Of the current line, counted from 1. */
  number = 0;
  text = "";
  private position: number;
  private readonly ending: string;

  constructor(private readonly source: string) {
    this.position = source.startsWith("\uFEFF") ? 1 : 0;
    this.ending = source.includes("\n") ? "\n" : "\r";
  }

  /** Moves to the next line, if there is one. */
  next(): boolean {
    while (this.position < this.source.length) {
      const found = this.source.indexOf(this.ending, this.position);
      const end = found < 0 ? this.source.length : found;
      this.text = this.source.slice(this.position, end).trimEnd();
      this.position = end + 1;
      this.number++;
      if (this.text !== "" && this.text[0] !== "*") return true;
    }
    return false;
  }

  get isIndented(): boolean {
    return this.text.charCodeAt(0) <= SPACE;
  }

  /** The words between blanks and tabs. */
  words(): string[] {
    const { text } = this;
    const words: string[] = [];
    for (let start = 0, end = 0; end <= text.length; end++) {
      if (end < text.length && text.charCodeAt(end) > SPACE) continue;
      if (end > start) words.push(text.slice(start, end));
      start = end + 1;
    }
    return words;
  }

  /**
   * The fields of the fixed layout, of which any may be empty or hold blanks. A `$` opens a comment in
   * the third or the fifth, unless that field `isName`.
   */
  fields(isName: (field: string) => boolean = () => true): string[] {
    const { text } = this;
    const fields: string[] = [];
    let gap = 0;
    for (const [start, end] of FIXED_FIELDS) {
      this.expectBlank(gap, start);
      const field = text.slice(start, end).trim();
      if (field[0] === "$" && fields.length >= 2 && fields.length % 2 === 0 && !isName(field)) return fields;
      fields.push(field);
      gap = end;
    }
    this.expectBlank(gap, SEQUENCE_COLUMN);
    if (text.includes("\t")) this.fail("a tab has no place in the fixed layout of the lines above");
    return fields;
  }

  fail(cause: string): never {
    failAt(this.number, cause);
  }

  private expectBlank(start: number, end: number): void {
    for (let position = start; position < end && position < this.text.length; position++) {
      if (this.text.charCodeAt(position) !== SPACE) {
        this.fail(`position ${position + 1} must be blank in the fixed layout of the lines above`);
      }
    }
  }
}

export function failAt(line: number, cause: string): never {
  throw new InputError(`line ${line}: ${cause}`);
}

/**
 * No mark tells the layouts apart, so try the fixed one, whose names may hold blanks, and then the free
 * one. If both fail, the one that came further knows the fault.
 */
export function readEitherLayout<Result>(
  source: string,
  read: (lines: Lines, layout: Layout) => Result,
): Result {
  let furthest = 0;
  let fault: unknown;
  for (const layout of ["fixed", "free"] as const) {
    const lines = new Lines(source);
    try {
      return read(lines, layout);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (lines.number >= furthest) [furthest, fault] = [lines.number, error];
    }
  }
  throw fault;
}

/** A cut file can be a valid smaller one in all else. */
export function expectEndata(source: string): void {
  if (!/^ENDATA\b/im.test(source)) throw new InputError("the file is cut short: it has no ENDATA line");
}

/** A piece of a file, fit for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}...` : text);
}

/** The first few of `names`, quoted, and how many more there are. */
export function quoteSome(names: readonly string[]): string {
  const shown = names.slice(0, 3).map(quote).join(", ");
  return names.length > 3 ? `${shown} and ${names.length - 3} more` : shown;
}
