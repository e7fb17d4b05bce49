/** Finds rows that are multiples of one another, by hashing. */
import { newIntegers } from "../arrays";
import { high, quotient } from "../numbers/precision";
import { LinkedMatrix } from "./linked-matrix";
import { mergeRow } from "./merged-rows";
import { cleanDifference, Workspace } from "./workspace";

export function mergeDuplicateRows(workspace: Workspace): void {
  const rows = workspace.rows;
  const size = 2 * rows.remainingCount() + 1;
  const keys = newIntegers(size);
  /** 1 plus the first row with each key. */
  const holders = newIntegers(size);
  for (let row = 0; row < rows.count; row++) {
    if (workspace.matrix.rows.length[row] < 2) continue;
    const key = keyOf(workspace.matrix, row);
    let place = key % size;
    while (holders[place] > 0 && keys[place] !== key) place = (place + 1) % size;
    keys[place] = key;
    if (holders[place] === 0) holders[place] = row + 1;
    else mergeIfMultiple(workspace, row, holders[place] - 1);
  }
}

/** The same for multiples of a row, in any order of entries, and seldom for others. */
function keyOf(matrix: LinkedMatrix, row: i32): i32 {
  let pattern = 0;
  let weighted = 0.0;
  let total = 0.0;
  for (let entry = matrix.rows.first[row]; entry >= 0; entry = matrix.rows.next[entry]) {
    const spread = (matrix.columns.line[entry] + 1) * <i32>0x9e3779b1;
    const scrambled = ((spread ^ (spread >>> 15)) * <i32>0x85ebca6b) >>> 2;
    pattern ^= scrambled;
    weighted += matrix.value.hi[entry] * scrambled;
    total += abs(matrix.value.hi[entry]);
  }
  return pattern ^ <i32>nearest(abs(weighted) / total / 1024);
}

function mergeIfMultiple(workspace: Workspace, row: i32, kept: i32): void {
  const lists = workspace.matrix.rows;
  const columnOf = workspace.matrix.columns.line;
  const value = workspace.matrix.value;
  const entryAt = workspace.entryAt;
  if (lists.length[row] !== lists.length[kept]) return;
  for (let entry = lists.first[kept]; entry >= 0; entry = lists.next[entry])
    entryAt[columnOf[entry]] = entry + 1;
  const first = lists.first[row];
  const ratio = quotient(value[first], value[max(entryAt[columnOf[first]] - 1, 0)]);
  let isMultiple = true;
  for (let entry = first; entry >= 0 && isMultiple; entry = lists.next[entry]) {
    const partner = entryAt[columnOf[entry]] - 1;
    isMultiple = partner >= 0 && high(cleanDifference(value[entry], ratio, value[partner])) === 0;
  }
  for (let entry = lists.first[kept]; entry >= 0; entry = lists.next[entry]) entryAt[columnOf[entry]] = 0;
  if (isMultiple) mergeRow(workspace, row, ratio, workspace.rows, kept);
}
