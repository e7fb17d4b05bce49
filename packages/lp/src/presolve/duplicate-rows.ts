/** Rows that are multiples of one another become one row with the tighter bounds. */
import { BASIC } from "../basis.js";
import { inheritBounds, inheritedStatus } from "./rows.js";
import type { Workspace } from "./workspace.js";

export function mergeDuplicateRows(workspace: Workspace): void {
  const firstWithKey = new Map<number, number>();
  for (const row of workspace.rows.remaining()) {
    if (workspace.matrix.rows.length[row] < 2) continue;
    const key = keyOf(workspace, row);
    const kept = firstWithKey.get(key);
    if (kept === undefined) firstWithKey.set(key, row);
    else merge(workspace, row, kept);
  }
}

/** The same for multiples of a row, in any order of entries, and seldom for others. */
function keyOf({ matrix }: Workspace, row: number): number {
  const { first, next } = matrix.rows;
  let pattern = 0;
  let weighted = 0;
  let total = 0;
  for (let entry = first[row]; entry >= 0; entry = next[entry]) {
    const spread = Math.imul(matrix.columns.line[entry] + 1, 0x9e3779b1);
    const scrambled = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b) >>> 2;
    pattern ^= scrambled;
    weighted += scrambled * matrix.value.hi[entry];
    total += Math.abs(matrix.value.hi[entry]);
  }
  return pattern ^ Math.round(Math.abs(weighted) / total / 1024);
}

function merge(workspace: Workspace, row: number, kept: number): void {
  const { matrix, arithmetic } = workspace;
  if (matrix.rows.length[row] !== matrix.rows.length[kept]) return;
  const byColumn = (a: number, b: number): number => matrix.columns.line[a] - matrix.columns.line[b];
  const entries = matrix.rows.entriesOf(row).sort(byColumn);
  const keptEntries = matrix.rows.entriesOf(kept).sort(byColumn);
  const ratio = arithmetic.divide(matrix.value.get(entries[0]), matrix.value.get(keptEntries[0]));
  const isMultiple = entries.every(
    (entry, place) =>
      byColumn(entry, keptEntries[place]) === 0 &&
      workspace.subtractProduct(matrix.value.get(entry), ratio, matrix.value.get(keptEntries[place])).hi ===
        0,
  );
  const inherited = isMultiple && inheritBounds(workspace, row, ratio, workspace.rows, kept);
  if (!inherited) return;
  workspace.removeRow(row);
  workspace.undoSteps.push(({ rowStatus, dual }) => {
    rowStatus[row] = inheritedStatus(inherited, rowStatus[kept], ratio.hi);
    if (rowStatus[row] === BASIC) return;
    dual[row] = dual[kept] / ratio.hi;
    dual[kept] = 0;
    rowStatus[kept] = BASIC;
  });
}
