/** The quadratic section of a QPS file. The objective has half of `x'Hx`. */
import type { SparseMatrix } from "../linear-program.js";
import { Quad, type QuadLike } from "../quad/quad.js";
import { type SymmetricEntry, symmetricMatrix } from "../quadratic/quadratic-program.js";
import { failAt, type Lines } from "./lines.js";

export class Products {
  private readonly entries = new Map<string, { entry: SymmetricEntry; line: number }>();

  constructor(
    private readonly lines: Lines,
    private readonly section: string,
  ) {}

  add(row: number, column: number, value: QuadLike): void {
    const { entries, lines } = this;
    const isMirrored = this.section === "QUADOBJ" && entries.has(`${column} ${row}`);
    if (entries.has(`${row} ${column}`) || isMirrored) {
      lines.fail(
        `these two columns have a second entry${isMirrored ? "; QUADOBJ takes one triangle, and QMATRIX both" : ""}`,
      );
    }
    entries.set(`${row} ${column}`, { entry: [row, column, value], line: lines.number });
  }

  hessian(size: number): SparseMatrix {
    const all = [...this.entries.values()];
    const mirrorOf = ([row, column]: SymmetricEntry) => this.entries.get(`${column} ${row}`)?.entry;
    const isFull =
      this.section === "QMATRIX" || all.some(({ entry }) => entry[0] !== entry[1] && mirrorOf(entry));
    for (const { entry, line } of isFull ? all : []) {
      if (Quad.from(entry[2]).compare(Quad.from(mirrorOf(entry)?.[2] ?? 0)) === 0) continue;
      failAt(line, `${this.section} lists both triangles, and this entry has no equal one in the other`);
    }
    const entries = all.map(({ entry }) => entry);
    return symmetricMatrix(size, isFull ? entries.filter(([row, column]) => row <= column) : entries);
  }
}
