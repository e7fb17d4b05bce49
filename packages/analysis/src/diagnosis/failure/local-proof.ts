/**
 * A simplex proof may add up the balances of half the network when a dead end next to the forced reaction
 * would do. Here small neighbourhoods of the conflict are solved alone, with all other rows left out.
 */
import { checkFarkas, type LinearProgram, ProgramBuilder, type Quad, QuadArray, solve } from "@me/lp";
import { type Bound, significantEntries } from "./proof.js";

const NEIGHBOURHOOD_SIZES = [1, 4, 16, 64, 256];

/** A proof with fewer rows than `known`, if one lies near the bounds. */
export function findLocalProof(
  program: LinearProgram,
  bounds: readonly Bound[],
  known: QuadArray,
): QuadArray | undefined {
  const nearest = nearestRows(program, bounds, Math.max(...NEIGHBOURHOOD_SIZES));
  for (const size of NEIGHBOURHOOD_SIZES) {
    const proof = proveWith(program, nearest.slice(0, size));
    if (proof) return significantEntries(proof).length < significantEntries(known).length ? proof : undefined;
  }
  return undefined;
}

/** Dijkstra's order, where a row costs its number of entries, so that paths avoid hubs such as ATP. */
function nearestRows(program: LinearProgram, bounds: readonly Bound[], count: number): number[] {
  const { start, index, rowCount, columnCount } = program.matrix;
  const columnsOfRow = Array.from({ length: rowCount }, (): number[] => []);
  for (let column = 0; column < columnCount; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      columnsOfRow[index[entry]].push(column);
  }
  const distances = new Float64Array(rowCount).fill(Infinity);
  const frontier = new Set<number>();
  const reach = (row: number, distance: number): void => {
    if (distance >= distances[row]) return;
    distances[row] = distance;
    frontier.add(row);
  };
  const cross = (column: number, distance: number): void => {
    for (const row of index.subarray(start[column], start[column + 1]))
      reach(row, distance + columnsOfRow[row].length);
  };
  for (const bound of bounds) (bound.kind === "row" ? reach : cross)(bound.index, 0);
  const rows: number[] = [];
  while (rows.length < count && frontier.size > 0) {
    const row = [...frontier].reduce((best, other) => (distances[other] < distances[best] ? other : best));
    frontier.delete(row);
    rows.push(row);
    for (const column of columnsOfRow[row]) cross(column, distances[row]);
  }
  return rows;
}

/** A proof that these rows alone conflict with the bounds, checked on the whole program. */
function proveWith(program: LinearProgram, rows: readonly number[]): QuadArray | undefined {
  const { status, farkas } = solve(restrictedTo(program, rows));
  if (status !== "infeasible" || !farkas) return undefined;
  const proof = QuadArray.zeros(program.matrix.rowCount);
  for (const [position, row] of rows.entries()) proof.set(row, farkas.get(position));
  return checkFarkas(program, proof).proven ? proof : undefined;
}

function restrictedTo(program: LinearProgram, rows: readonly number[]): LinearProgram {
  const { start, index, value, rowCount, columnCount } = program.matrix;
  const builder = new ProgramBuilder();
  const positions = new Int32Array(rowCount).fill(-1);
  for (const row of rows) {
    positions[row] = builder.addRow(
      program.rowNames[row],
      program.rowLower.get(row),
      program.rowUpper.get(row),
    );
  }
  for (let column = 0; column < columnCount; column++) {
    const entries: [number, Quad][] = [];
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (positions[index[entry]] >= 0) entries.push([positions[index[entry]], value.get(entry)]);
    }
    if (entries.length === 0) continue;
    const name = program.columnNames[column];
    builder.addColumn(name, 0, program.columnLower.get(column), program.columnUpper.get(column), entries);
  }
  return builder.build();
}
