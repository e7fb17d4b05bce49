/** The one shape in which every analysis is shown. */
import type { Precision, Quad, QuadArray, Status } from "@me/lp";
import type { Model } from "@me/model";

/** Null stands for unknown. */
export type Cell = string | number | boolean | Quad | null | readonly string[];

/** Ids are keys of a Map, since an object would reorder `123` and swallow `__proto__`. */
export type Field = Cell | undefined | Iterable<Field> | ReadonlyMap<string, Field> | Fields;
export type Fields = { readonly [key: string]: Field };

export type Row = readonly Cell[];

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
}

export type Fact = readonly [label: string, ...value: Cell[]];

/** A paragraph of the summary for a person. */
export interface Section {
  readonly title?: string;
  readonly lines?: readonly string[];
  readonly facts?: readonly Fact[];
  readonly table?: Table;
}

export interface Result {
  /** Decides the exit code. */
  readonly status?: Status;
  /** The analysis that gives such results, which chooses the figure. */
  readonly command?: string;
  readonly precision?: Precision;
  /** What a person must hear even where only the table is written. */
  readonly warnings?: readonly string[];
  /** What `json` writes. */
  readonly fields: Fields;
  /** What `csv` and `tsv` write. */
  readonly table: Table;
  /** What a page lists in place of `table`: the same under other headings, or less if that is too wide to read. */
  readonly shown?: Table;
  /** What `table` writes. */
  readonly summary: readonly Section[];
}

/** What the command knows beyond a result. A script's `toCsv(result)` has none of it. */
export interface Setting {
  readonly model?: Model;
  readonly options?: Readonly<Record<string, unknown>>;
  readonly digits?: number;
  /** Why the run was stopped, if it was. */
  readonly stopReason?: string;
}

/** What follows from all the rows of a table together. */
export interface Conclusion {
  readonly fields?: Fields;
  readonly summary?: readonly Section[];
  /** Takes the place of the rows, where only some of them are to be shown. */
  readonly table?: Table;
}

export type Conclude = (table: Table, fields: Fields) => Conclusion;

export function tableResult(status: Status, solved: Table, fields: Fields, conclude?: Conclude): Result {
  const { table = solved, ...conclusion } = conclude?.(solved, fields) ?? {};
  const isWorthShowing = table.rows.length > 0 || table === solved;
  const shown = { columns: headingsOf(table.columns, fields), rows: table.rows };
  return {
    status,
    fields: { status, ...fields, ...conclusion.fields, seconds: undefined, rows: rowsOf(table) },
    table,
    shown,
    summary: [...(isWorthShowing ? [{ table: shown }] : []), ...(conclusion.summary ?? [])],
  };
}

/** A screen's results from before they had an `objectiveKind` are taken to be of growth. */
export function isOfGrowth({ objectiveKind = "growth" }: Fields): boolean {
  return objectiveKind === "growth";
}

export function aimOf(fields: Fields): string {
  return isOfGrowth(fields) ? "growth" : "the objective";
}

/** The keys `growth` and `essential` serve for any objective. A person reads words that fit it. */
export function headingsOf(columns: readonly string[], fields: Fields): readonly string[] {
  if (isOfGrowth(fields)) return columns;
  const words: Record<string, string> = {
    growth: "objective",
    essential: fields.mu ? "essential" : "stops objective",
  };
  return columns.map((column) => words[column] ?? column);
}

/** Of rows whose keys are the names of the columns. */
export function tableOf<Column extends string>(
  columns: readonly Column[],
  rows: readonly Readonly<Record<Column, Cell>>[],
): Table {
  return { columns, rows: rows.map((row) => columns.map((column) => row[column])) };
}

/** A table in a summary, cut to its first rows. An empty one gives no section. */
export function listed(
  title: string,
  { columns, rows }: Table,
  most = Infinity,
  first = `first ${most}`,
): Section[] {
  const remark = rows.length > most ? ` (the ${first} of ${rows.length})` : "";
  return rows.length > 0 ? [{ title: title + remark, table: { columns, rows: rows.slice(0, most) } }] : [];
}

export function byName(names: readonly string[], values: QuadArray): Map<string, Quad> {
  return new Map(names.map((name, index) => [name, values.get(index)]));
}

/** A table as the `rows` of a JSON result. Each is labelled only when written, since there may be millions. */
export function rowsOf({ columns, rows }: Table): Iterable<Map<string, Cell>> {
  return {
    *[Symbol.iterator]() {
      for (const row of rows) yield new Map(columns.map((column, index) => [column, row[index]]));
    },
  };
}

export function isStatusColumn(column: string): boolean {
  return column === "status" || column.endsWith("Status");
}
