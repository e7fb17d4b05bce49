/** The one reader of the tables that people save from spreadsheets. */
import { InputError } from "@me/lp";
import type { Value } from "../core/model.js";
import { type Grid, gridsOf, headingKey, type Line } from "./cells.js";
import { numberReader } from "./numbers.js";

export interface TableLayout<Key extends string> {
  /** Other headings by which each column is known, the likeliest first. The key itself always is one. */
  readonly columns: Readonly<Record<Key, readonly string[]>>;
  /** The header is the first line that has all of these. Lines above it are a title. */
  readonly required: readonly NoInfer<Key>[];
  /** Allows a file without a header: its columns are in the order above, from the first line that passes. */
  readonly isData?: (cells: readonly string[]) => boolean;
  /** Makes a filled column with an unknown heading an error, for tables in which a typing slip would hide one. */
  readonly strict?: boolean;
}

export interface TableRow<Key extends string> {
  readonly line: number;
  /** Empty if the cell is, or if the table lacks the column. */
  text(key: Key): string;
  /** Undefined for an empty cell. A cell that spells no number, or might spell two, is an error. */
  number(key: Key): Value | undefined;
  /** The heading under which the column was found, as `headingKey` spells it. */
  heading(key: Key): string | undefined;
}

/** Where the columns are in one way of cutting the text. */
interface Match<Key extends string> {
  readonly grid: Grid;
  readonly positions: ReadonlyMap<Key, number>;
  readonly header?: Line;
  readonly body: readonly Line[];
}

/** The rows under the header. Errors name the line, and not the file. */
export function readTable<Key extends string>(
  source: string | readonly Grid[],
  layout: TableLayout<Key>,
  onWarning: (message: string) => void,
): TableRow<Key>[] {
  const match = findColumns(typeof source === "string" ? [...gridsOf(source)] : source, layout, onWarning);
  const cells = match.body.flatMap((line) => line.cells);
  const numberIn = numberReader(cells, match.grid.separator, onWarning);
  const heading = (key: Key): string | undefined => {
    const cell = match.header?.cells[match.positions.get(key) ?? -1];
    return cell && headingKey(cell);
  };
  return match.body.map((line) => {
    checkStrayCells(line, match, layout);
    const text = (key: Key): string => line.cells[match.positions.get(key) ?? -1] ?? "";
    const number = (key: Key): Value | undefined =>
      text(key) === "" ? undefined : numberIn(text(key), `Line ${line.number}: the ${key}`);
    return { line: line.number, text, number, heading };
  });
}

export function hasHeader<Key extends string>(grids: readonly Grid[], layout: TableLayout<Key>): boolean {
  return grids.some((grid) => withHeader(grid, layout) !== undefined);
}

/** Runs `action`, and puts the row's line before any complaint about the input. */
export function atLine<Content>({ line }: { readonly line?: number }, action: () => Content): Content {
  try {
    return action();
  } catch (cause) {
    if (line === undefined || !(cause instanceof InputError)) throw cause;
    throw new InputError(`Line ${line}: ${cause.message}`, { cause });
  }
}

function findColumns<Key extends string>(
  grids: readonly Grid[],
  layout: TableLayout<Key>,
  onWarning: (message: string) => void,
): Match<Key> {
  if (grids[0].lines.length === 0) throw new InputError("The file is empty.");
  for (const grid of grids) {
    const match = withHeader(grid, layout);
    if (match) return match;
  }
  const dataLines = ({ lines }: Grid): number => lines.filter((line) => isRow(line, layout)).length;
  const likeliest = grids.reduce((best, grid) => (dataLines(grid) > dataLines(best) ? grid : best));
  const match = withoutHeader(likeliest, layout, onWarning);
  if (match) return match;
  const wanted = layout.required.map((key) => `"${key}"`).join(" and ");
  throw new InputError(`No line is a header that has ${wanted}.`);
}

function isRow<Key extends string>({ cells }: Line, { required, isData }: TableLayout<Key>): boolean {
  return cells.length >= required.length && isData?.(cells) === true;
}

function withHeader<Key extends string>(grid: Grid, layout: TableLayout<Key>): Match<Key> | undefined {
  const known = (Object.keys(layout.columns) as Key[]).map(
    (key) => [key, [key, ...layout.columns[key]].map(headingKey)] as const,
  );
  for (const [index, header] of grid.lines.entries()) {
    const headings = header.cells.map(headingKey);
    const positions = new Map<Key, number>();
    for (const [key, names] of known) {
      const name = names.find((candidate) => headings.includes(candidate));
      if (name !== undefined) positions.set(key, headings.indexOf(name));
    }
    if (!layout.required.every((key) => positions.has(key))) continue;
    const twice = [...positions.values()].find(
      (position) => headings.lastIndexOf(headings[position]) > position,
    );
    if (twice !== undefined) {
      throw new InputError(`Line ${header.number}: two columns are headed "${header.cells[twice]}".`);
    }
    const early = grid.lines.slice(0, index).find(({ cells }) => layout.isData?.(cells));
    if (early)
      throw new InputError(`Line ${early.number} holds data above the header on line ${header.number}.`);
    const isRepeat = ({ cells }: Line): boolean =>
      [...positions.values()].every((position) => headingKey(cells[position] ?? "") === headings[position]);
    return { grid, positions, header, body: grid.lines.slice(index + 1).filter((line) => !isRepeat(line)) };
  }
  return undefined;
}

function withoutHeader<Key extends string>(
  grid: Grid,
  layout: TableLayout<Key>,
  onWarning: (message: string) => void,
): Match<Key> | undefined {
  const { columns, required } = layout;
  const first = grid.lines.findIndex((line) => isRow(line, layout));
  if (first < 0) return undefined;
  // A line with a number in it is a row with a mistyped id, which the caller must get to see.
  const numbered = grid.lines.findIndex(({ cells }) =>
    cells.some((cell) => /^[+-]?[\d.,]+(e.?\d+)?$/i.test(cell)),
  );
  const start = numbered >= 0 ? Math.min(numbered, first) : first;
  const keys = Object.keys(columns) as Key[];
  if (start > 0) {
    const above = grid.lines[start - 1];
    if (above.cells.filter((cell) => cell !== "").length > required.length && grid.separator !== " ")
      return undefined;
    onWarning(`Line ${above.number} is no known header, so the columns were taken as ${keys.join(", ")}`);
  }
  return { grid, positions: new Map(keys.map((key, index) => [key, index])), body: grid.lines.slice(start) };
}

/** `EX_o2_e,18,5` must not be read as 18. */
function checkStrayCells<Key extends string>(line: Line, match: Match<Key>, layout: TableLayout<Key>): void {
  const { header, positions, grid } = match;
  const used = [...positions.values()];
  for (const [position, cell] of line.cells.entries()) {
    if (cell === "") continue;
    const heading = header?.cells[position];
    const afterNumber = /^[+-]?\d+$/.test(line.cells[position - 1] ?? "");
    if (grid.separator === "," && !heading && afterNumber && /^\d+(e[+-]?\d+)?$/i.test(cell)) {
      throw new InputError(
        `Line ${line.number}: "${line.cells[position - 1]},${cell}" may be one number or two cells. Write decimals with a point.`,
      );
    }
    if (!layout.strict || used.includes(position) || cell.startsWith("#")) continue;
    const known = Object.keys(layout.columns).join(", ");
    const place = heading ? `the unknown column "${heading}"` : "a column without a heading";
    throw new InputError(`Line ${line.number}: "${cell}" is in ${place}. The columns are ${known}.`);
  }
}
