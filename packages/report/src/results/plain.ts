/** A result that has no form of its own: its single values are the summary, and its list of records the table. */
import { Quad, QuadArray, type Status } from "@me/lp";
import type { Cell, Fact, Field, Fields, Result, Table } from "../result.js";
import { cellText } from "../text/cells.js";
import { jsonText } from "../text/json.js";

type Data = Readonly<Record<string, unknown>>;

export function presentPlainly(data: Data): Result {
  const records =
    Array.isArray(data.rows) && data.rows.every(isRecord) ? { rows: data.rows.map(fieldsOf) } : {};
  const fields = { ...fieldsOf(data), ...records };
  const facts = factsOf(fields);
  const lists = Object.entries(data).filter(([, value]) => Array.isArray(value) && isRecord(value[0]));
  const status = data.status as Status | undefined;
  if (lists.length === 0 && !Array.isArray(data.rows)) {
    const rows = facts.map(([label, value]) => [label, value]);
    return { status, fields, table: { columns: ["name", "value"], rows }, summary: [{ facts }] };
  }
  const table = joinedTable(lists as [string, Data[]][]);
  return { status, fields, table, summary: [{ facts }, { table }] };
}

/** Several lists stand one below the other, with a column that tells them apart. */
function joinedTable(lists: readonly [string, Data[]][]): Table {
  const records = lists.flatMap(([list, rows]): Data[] =>
    lists.length > 1 ? rows.map((row) => ({ list, ...row })) : rows,
  );
  const columns = [...new Set(records.flatMap((record) => Object.keys(record)))];
  return { columns, rows: records.map((record) => columns.map((column) => cellOf(record[column]))) };
}

export function isRecord(value: unknown): value is Data {
  return (
    typeof value === "object" && value !== null && !(Symbol.iterator in value) && !(value instanceof Quad)
  );
}

function fieldsOf(data: Data): Fields {
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, fieldOf(value)]));
}

/** Inside a result, a reaction or a metabolite stands for its id, and a solution for its outcome. */
function fieldOf(value: unknown): Field {
  if (value instanceof QuadArray) return Array.from(value.hi, (_, index) => value.get(index));
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [String(key), fieldOf(item)]));
  if (Array.isArray(value)) return value.map(fieldOf);
  if (!isRecord(value)) return value as Field;
  if (typeof value.id === "string") return value.id;
  if (!("basis" in value && "steps" in value)) return fieldsOf(value);
  const { status, objective, error } = value;
  return fieldsOf({ status, objective: status === "optimal" ? objective : null, error });
}

function isCell(field: Field): field is Cell {
  if (Array.isArray(field)) return field.every((item) => typeof item === "string");
  return field === null || field instanceof Quad || (typeof field !== "object" && field !== undefined);
}

export function cellOf(value: unknown): Cell {
  const field = fieldOf(value) ?? null;
  if (isCell(field)) return field;
  if (!(field instanceof Map)) return jsonText(field).replace(/\n\s*/g, " ");
  return [...field].map(([key, item]) => `${key} ${cellText(cellOf(item))}`).join(", ");
}

function factsOf(fields: Fields, prefix = ""): Fact[] {
  return Object.entries(fields).flatMap(([key, field]): Fact[] => {
    if (isCell(field)) return [[prefix + key, field]];
    return isRecord(field) ? factsOf(field as Fields, `${prefix}${key}.`) : [];
  });
}
