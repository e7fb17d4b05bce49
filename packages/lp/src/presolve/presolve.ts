/** Hands a program to assembly/presolve, which has the rules, and reads back what remains. */
import { Heap } from "../kernels/heap.js";
import type { Kernels } from "../kernels/kernels.js";
import type { LinearProgram } from "../linear-program.js";
import { Quad } from "../quad/quad.js";
import type { QuadArray } from "../quad/quad-array.js";
import type { Outcome } from "../simplex/context.js";
import type { Tableau } from "../simplex/tableau.js";
import { postsolve, type Restored } from "./postsolve.js";

export interface Reduction {
  /** A minimisation without names or offset. */
  readonly program: LinearProgram;
  /** Takes a tableau of the reduced program, and how its run ended, back to the original. */
  restore(tableau: Tableau, outcome: Outcome): Restored;
  /** Ends the use of both. */
  release(): void;
}

export function presolve(program: LinearProgram, kernels: Kernels): Reduction {
  const { rowCount, columnCount, index } = program.matrix;
  const heap = new Heap(kernels, index.length);
  const { code } = heap;
  const sideOf = (...bounds: QuadArray[]) => {
    const [lower, upper] = bounds.map((values) => heap.copy(values));
    const removed = heap.bytes(lower.length);
    const address = code.newSide(lower.length, lower.hi.byteOffset, upper.hi.byteOffset, removed.byteOffset);
    return { lower, upper, removed, address };
  };
  const rows = sideOf(program.rowLower, program.rowUpper);
  const columns = sideOf(program.columnLower, program.columnUpper);
  const cost = heap.copy(program.sense === "minimize" ? program.cost : program.cost.negated());
  const workspace = code.presolve(
    heap.copyMatrix(program.matrix).address,
    cost.hi.byteOffset,
    rows.address,
    columns.address,
  );
  const [keptRows, keptColumns] = [rows, columns].map(({ removed }) => remaining(removed));
  const matrix = heap.matrix(keptRows.length, keptColumns.length, code.remainingEntries(workspace));
  code.writeReduced(workspace, matrix.address);
  const presolved = {
    heap,
    workspace,
    variableCount: columnCount + rowCount,
    originals: keptColumns.concat(keptRows.map((row) => columnCount + row)),
  };
  return {
    program: {
      name: "",
      sense: "minimize",
      offset: Quad.ZERO,
      matrix,
      cost: cost.select(keptColumns),
      columnLower: columns.lower.select(keptColumns),
      columnUpper: columns.upper.select(keptColumns),
      rowLower: rows.lower.select(keptRows),
      rowUpper: rows.upper.select(keptRows),
      rowNames: [],
      columnNames: [],
    },
    restore: (tableau, outcome) => postsolve(presolved, tableau, outcome),
    release: () => heap.release(),
  };
}

function remaining(removed: Uint8Array): number[] {
  const lines: number[] = [];
  for (let line = 0; line < removed.length; line++) if (removed[line] === 0) lines.push(line);
  return lines;
}
