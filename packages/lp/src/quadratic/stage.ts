/** Lemke's method in one precision, with the refinement and the zoom that take its basis to Quad accuracy. */
import type { Basis } from "../basis.js";
import { CERTIFIED_ERROR } from "../certificate.js";
import { BasisReader } from "../dqq/basis-reader.js";
import type { Kernels } from "../kernels/kernels.js";
import { SparseLu } from "../kernels/lu.js";
import { QUAD_KERNELS } from "../kernels/quad-kernels.js";
import type { LinearProgram } from "../linear-program.js";
import { DEFAULT_SETTINGS } from "../options.js";
import type { QuadArray } from "../quad/quad-array.js";
import type { IterationBudget } from "../simplex/context.js";
import type { Scaling } from "../simplex/scaling.js";
import { StandardForm } from "../simplex/standard-form.js";
import { Tableau } from "../simplex/tableau.js";
import type { Conditions } from "./conditions.js";
import { type Ending, Lemke } from "./lemke.js";

const { factorTolerance, feasibilityTolerance } = DEFAULT_SETTINGS.Q1;
/** The size to which a zoom brings the largest violation. */
const MAGNIFIED_VIOLATION = 1;

export class Stage {
  private readonly tableau: Tableau;
  private readonly lemke: Lemke;
  private readonly reader: BasisReader;

  constructor(
    private readonly conditions: Conditions,
    private program: LinearProgram,
    kernels: Kernels,
    scaling?: Scaling,
  ) {
    const system = conditions.within(program);
    const form = new StandardForm(system, scaling ?? true);
    this.tableau = new Tableau(form, kernels, (heap, matrix) => new SparseLu(heap, matrix), factorTolerance);
    this.lemke = new Lemke(this.tableau, conditions);
    this.reader = new BasisReader(system, this.tableau, QUAD_KERNELS, feasibilityTolerance);
  }

  get basis(): Basis {
    return this.conditions.basisOf(this.tableau.status, this.program.matrix.columnCount);
  }

  /** `program` may have other bounds than before. */
  run(program: LinearProgram, start: Basis, budget: IterationBudget): Ending {
    const { tableau, conditions } = this;
    this.program = program;
    tableau.form.loadBounds(conditions.within(program));
    tableau.loadBasis(conditions.statusOf(start));
    return this.lemke.run(tableau.form, budget);
  }

  /** The values of x and y for the present basis, refined in Quad. */
  read(): QuadArray {
    const { reader, tableau } = this;
    const point = reader
      .load(this.conditions.within(this.program, tableau.status))
      .refine()
      .point(CERTIFIED_ERROR);
    const isNoise = !reader.passes && reader.isOptimal();
    return (isNoise ? reader.clean().point(CERTIFIED_ERROR) : point).primal;
  }

  /** After `read`: pivots on what is still wrong, magnified. Undefined if refinement cannot say what that is. */
  zoom(budget: IterationBudget): Ending | undefined {
    const { reader, tableau, lemke } = this;
    const { primal: violation } = reader.violations();
    if (!reader.isAccurate() || violation === 0) return undefined;
    const ending = lemke.run(reader.magnified(MAGNIFIED_VIOLATION / violation, 1), budget);
    tableau.use(tableau.form);
    return ending !== "lost" && lemke.synchronize() ? ending : "lost";
  }

  dispose(): void {
    this.tableau.heap.release();
  }
}
