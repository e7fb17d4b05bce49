/**
 * The DRR procedure (Ma et al. 2017, Table 9): DQQ with refinement in the place of Quad.
 *
 *   D   Double, scaled.
 *   R1  Double, scaled; every system with B or B' is refined once, with its residual formed in Quad.
 *   R2  The same, unscaled.
 */
import { DOUBLE_ERROR } from "../dqq/answer.js";
import { BasisReader } from "../dqq/basis-reader.js";
import { DOUBLE_KERNELS } from "../kernels/double-kernels.js";
import type { LinearProgram } from "../linear-program.js";
import { DEFAULT_SETTINGS, type StepSettings } from "../options.js";
import type { Outcome } from "../simplex/context.js";
import { Simplex } from "../simplex/simplex.js";
import { StandardForm } from "../simplex/standard-form.js";
import type { Solution } from "../solution.js";
import { RefinedLu } from "./refined-lu.js";
import { type ProcedureOptions, Steps } from "./steps.js";

/** The paper relaxes the tolerances of Q1 and Q2 to this. */
const TOLERANCE = 1e-9;

/** On multiscale problems DRR may stop short of the optimum. Its answer is then `uncertified`. */
export function solveDrr(program: LinearProgram, options: ProcedureOptions = {}): Solution {
  const { Q1, Q2 } = options.settings ?? DEFAULT_SETTINGS;
  const steps = new Steps(program, options);
  const run = (name: string, settings: StepSettings, basis: Uint8Array): [Simplex, Outcome] => {
    const form = new StandardForm(program, settings.scale);
    const relaxed = { ...settings, feasibilityTolerance: TOLERANCE, optimalityTolerance: TOLERANCE };
    const simplex = new Simplex(
      form,
      DOUBLE_KERNELS,
      relaxed,
      (heap, matrix) => new RefinedLu(heap, matrix, form.matrix),
    );
    simplex.loadBasis(basis);
    steps.budget.step = name;
    const outcome = simplex.run(steps.budget);
    const reader = new BasisReader(program, simplex.tableau, DOUBLE_KERNELS, TOLERANCE);
    steps.report(reader.load(program).measure(DOUBLE_ERROR));
    return [simplex, outcome];
  };
  const [scaled] = run("R1", Q1, steps.firstBasis);
  return steps.conclude(...run("R2", Q2, scaled.tableau.status));
}
