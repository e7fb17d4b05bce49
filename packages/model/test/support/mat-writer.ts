/** Writes MAT files of version 5 for tests. `test/format-peers.test.ts` checks the reader on SciPy's files too. */
import { deflateSync } from "node:zlib";

const TYPES = { Int8: 1, Uint8: 2, Int16: 3, Uint16: 4, Int32: 5, Uint32: 6, Float64: 9 };

export const dense = (rows, type = "Float64") => ({ dense: rows, type });
export const column = (values, type) =>
  dense(
    values.map((value) => [value]),
    type,
  );
export const sparse = (rows) => ({ sparse: rows });
export const characters = (lines) => ({ characters: lines });
export const struct = (fields) => ({ struct: fields });
/** What MATLAB saves for a string array. */
export const OPAQUE = { opaque: true };

/** A string is a row of characters, a number a scalar, and a list a column of cells. */
export function matFile(variables, { compressed = false, littleEndian = true } = {}) {
  const raw = (type, values) => {
    const width = Number(/\d+/.exec(type)[0]) / 8;
    const view = new DataView(new ArrayBuffer(width * values.length));
    for (const [index, value] of values.entries()) view[`set${type}`](width * index, value, littleEndian);
    return Buffer.from(view.buffer);
  };
  const tagged = (type, data) =>
    data.length > 0 && data.length <= 4
      ? Buffer.concat([raw("Uint32", [(data.length << 16) | type]), data], 8)
      : Buffer.concat([raw("Uint32", [type, data.length]), data, Buffer.alloc(-data.length & 7)]);
  const numbers = (type, values) => tagged(TYPES[type], raw(type, values));
  const byColumns = (rows) => Array.from(rows[0] ?? [], (_, index) => rows.map((row) => row[index]));
  const shapeOf = (rows) => [rows.length, rows[0]?.length ?? 0];

  const parts = (value) => {
    if (typeof value === "string") return parts(characters(value === "" ? [] : [value]));
    if (typeof value === "number") return parts(dense([[value]]));
    if (Array.isArray(value)) return [1, [value.length, 1], ...value.map((cell) => array(cell))];
    if (value.opaque) return [17, [1, 1]];
    if (value.dense) return [6, shapeOf(value.dense), numbers(value.type, byColumns(value.dense).flat())];
    if (value.characters) {
      const codes = byColumns(value.characters).flatMap((letters) =>
        letters.map((letter) => letter.charCodeAt(0)),
      );
      return [4, shapeOf(value.characters), numbers("Uint16", codes)];
    }
    if (value.sparse) {
      const columns = byColumns(value.sparse).map((values) =>
        [...values.entries()].filter(([, entry]) => entry !== 0),
      );
      const starts = [0, ...columns.map((_, index) => columns.slice(0, index + 1).flat().length)];
      const [rows, entries] = [0, 1].map((side) => columns.flat().map((pair) => pair[side]));
      return [
        5,
        shapeOf(value.sparse),
        numbers("Int32", rows),
        numbers("Int32", starts),
        numbers("Float64", entries),
      ];
    }
    const fields = Object.entries(value.struct).filter(([, field]) => field !== undefined);
    const names = Buffer.from(fields.map(([name]) => name.padEnd(32, "\0")).join(""));
    return [2, [1, 1], numbers("Int32", [32]), tagged(1, names), ...fields.map(([, field]) => array(field))];
  };
  const array = (value, name = "") => {
    const [code, shape, ...content] = parts(value);
    const header = [numbers("Uint32", [code, 0]), numbers("Int32", shape), tagged(1, Buffer.from(name))];
    return tagged(14, Buffer.concat([...header, ...content]));
  };

  const elements = Object.entries(variables).map(([name, value]) => {
    const zipped = compressed && deflateSync(array(value, name));
    return zipped ? Buffer.concat([raw("Uint32", [15, zipped.length]), zipped]) : array(value, name);
  });
  return Buffer.concat([
    Buffer.from("MATLAB 5.0 MAT-file".padEnd(124)),
    raw("Uint16", [0x100, 0x4d49]),
    ...elements,
  ]);
}
