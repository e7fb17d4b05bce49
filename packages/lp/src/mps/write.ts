import { InputError } from "../input-error.js";
import type { LinearProgram } from "../linear-program.js";
import { ProgramDecimals } from "../long-decimal.js";
import { parseBigDecimal } from "../quad/big-decimal.js";
import { addExactly, isInfinite, negate } from "./bounds.js";
import { FIXED_FIELDS, type Layout, quote, quoteSome } from "./lines.js";
import { fitsField, freshName, toWords } from "./names.js";

export interface MpsWriting {
  readonly text: string;
  readonly warnings: string[];
}

/** Lays out one line from a code, two names and a number. */
type LineWriter = (code: string, first: string, second?: string, value?: string) => string;

/**
 * Writes MPS that reads back as the same numbers. The layout is free, unless only the fixed one
 * keeps the names. A name that the free layout cannot hold is changed, with a warning.
 */
export function writeMps(program: LinearProgram, options: { readonly format?: Layout } = {}): MpsWriting {
  if (options.format === "fixed") return writeFixed(program);
  const rowNames = toWords(program.rowNames);
  const columnNames = toWords(program.columnNames);
  const changed = [
    ...program.rowNames.filter((name, row) => name !== rowNames[row]),
    ...program.columnNames.filter((name, column) => name !== columnNames[column]),
  ];
  if (changed.length > 0 && options.format === undefined) {
    try {
      return writeFixed(program);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return {
    text: writeSections({ ...program, rowNames, columnNames }, freeLine),
    warnings: changed.length > 0 ? [`MPS names are distinct words, so changed ${quoteSome(changed)}`] : [],
  };
}

function writeFixed(program: LinearProgram): MpsWriting {
  for (const names of [program.rowNames, program.columnNames]) {
    const taken = new Set<string>();
    const unfit = names.find((name) => !fitsField(name) || freshName(name, taken) !== name);
    if (unfit !== undefined) {
      throw new InputError(`fixed MPS takes distinct names of up to 8 characters, not ${quote(unfit)}`);
    }
  }
  return { text: writeSections(program, fixedLine), warnings: [] };
}

export const freeLine: LineWriter = (code, first, second, value) =>
  `${code && ` ${code}`} ${first}${second ? ` ${second}` : ""}${value ? ` ${value}` : ""}`;

export const fixedLine: LineWriter = (code, first, second = "", value) =>
  [code, first, second, value ? fitNumber(value) : ""]
    .reduce((line, field, place) => line.padEnd(FIXED_FIELDS[place][0]) + field, "")
    .trimEnd();

/** A spelling of `decimal` in the 12 characters of a fixed field. */
function fitNumber(decimal: string): string {
  const [start, end] = FIXED_FIELDS[3];
  const { digits, exponent } = parseBigDecimal(decimal);
  const spellings = [decimal, decimal.replace(/^(-?)0\./, "$1."), `${digits}e${exponent}`];
  const fit = spellings.find((text) => text.length <= end - start);
  if (fit === undefined) throw new InputError(`${decimal} has too many digits for fixed MPS`);
  return fit;
}

function writeSections(program: LinearProgram, line: LineWriter): string {
  const decimals = new ProgramDecimals(program);
  const objective = freshName("OBJ", new Set(program.rowNames));
  const rows = program.rowNames.map((name, row) => ({
    name,
    ...describeRow(decimals.at("rowLower", row), decimals.at("rowUpper", row)),
  }));
  const ranges = rows.flatMap(({ name, range }) => (range ? [line("", "RNG", name, range)] : []));
  const bounds = program.columnNames.flatMap((name, column) =>
    describeColumn(decimals.at("columnLower", column), decimals.at("columnUpper", column)).map(
      ([code, value]) => line(code, "BND", name, value),
    ),
  );
  return [
    nameLine(program),
    program.sense === "maximize" ? ["OBJSENSE", "    MAX"] : [],
    ["ROWS", line("N", objective)],
    rows.map(({ type, name }) => line(type, name)),
    "COLUMNS",
    entryLines(program, objective, line),
    "RHS",
    program.offset.hi === 0 ? [] : line("", "RHS", objective, negate(decimals.offset())),
    rows.flatMap(({ name, rhs }) => (rhs === "0" ? [] : [line("", "RHS", name, rhs)])),
    ranges.length > 0 ? "RANGES" : [],
    ranges,
    bounds.length > 0 ? "BOUNDS" : [],
    bounds,
    "ENDATA\n",
  ]
    .flat()
    .join("\n");
}

export function nameLine({ name }: LinearProgram): string {
  return `NAME          ${name.replace(/[\s\p{Cc}]+/gu, " ")}`.trimEnd();
}

function entryLines(program: LinearProgram, objective: string, line: LineWriter): string[] {
  const { start, index } = program.matrix;
  const decimals = new ProgramDecimals(program);
  const lines: string[] = [];
  program.columnNames.forEach((name, column) => {
    // Only a line in COLUMNS declares a column, so an empty one gets its zero cost.
    if (program.cost.hi[column] !== 0 || start[column] === start[column + 1]) {
      lines.push(line("", name, objective, decimals.at("cost", column)));
    }
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      lines.push(line("", name, program.rowNames[index[entry]], decimals.entry(column, entry)));
    }
  });
  return lines;
}

/** A free row is a G row from minus infinity, since readers drop N rows. */
function describeRow(lower: string, upper: string): { type: string; rhs: string; range?: string } {
  if (isInfinite(upper)) return { type: "G", rhs: lower };
  if (isInfinite(lower)) return { type: "L", rhs: upper };
  if (lower === upper) return { type: "E", rhs: lower };
  const range = addExactly(upper, negate(lower));
  // A reader in Double gets the far end as a rounded sum, which harms the larger end least.
  return Math.abs(Number(lower)) <= Math.abs(Number(upper))
    ? { type: "G", rhs: lower, range }
    : { type: "L", rhs: upper, range };
}

function describeColumn(lower: string, upper: string): [code: string, value?: string][] {
  if (isInfinite(lower)) return isInfinite(upper) ? [["FR"]] : [["MI"], ["UP", upper]];
  if (lower === upper) return [["FX", lower]];
  const bounds: [string, string][] = lower === "0" && upper[0] !== "-" ? [] : [["LO", lower]];
  return isInfinite(upper) ? bounds : [...bounds, ["UP", upper]];
}
