/**
 * The DQQ procedure (Ma et al. 2017, Algorithm 1). Only a basis passes from step to step:
 *
 *   D   Double, scaled. Whatever it concludes, it only supplies a basis.
 *   Q1  Quad, scaled. Refinement with D's factors comes first, and usually leaves nothing to pivot.
 *   Q2  Quad, unscaled. It pivots only if the answer of Q1 fails the check on the original data.
 *
 * In a cold solve, D and Q1 do their pivoting on the presolved problem.
 */
import type { Measures } from "../certificate.js";
import { presolve, type Reduction } from "../presolve/presolve.js";
import type { Outcome } from "../simplex/context.js";
import type { StepReport } from "../solution.js";
import { DOUBLE_ERROR } from "./answer.js";
import type { BasisReader } from "./basis-reader.js";
import type { Budget } from "./budget.js";
import { finishInDouble } from "./double-finish.js";
import { Engines, type StepName } from "./engines.js";
import { meetTraces } from "./meet-traces.js";
import { pivotInQuad, refine, type Settled, settle } from "./settle.js";

interface Presolved {
  readonly reduction: Reduction;
  readonly engines: Engines;
  readonly outcome: Outcome;
}

export class Procedure {
  readonly steps: StepReport[] = [];
  private presolved?: Presolved;

  constructor(
    private readonly engines: Engines,
    private readonly budget: Budget,
    private readonly reportSteps: boolean,
  ) {}

  /** Goes on from the basis of step D's simplex, if it has one. */
  run(): Settled {
    const settled = this.runSteps();
    this.presolved?.engines.clear();
    this.presolved?.reduction.release();
    return settled;
  }

  private runSteps(): Settled {
    const { engines, budget } = this;
    const outcome = this.stepD();
    if (!engines.kernels.wide) {
      const answer = finishInDouble(engines, outcome, budget);
      this.report("D", answer);
      return { answer, step: "D", outcome };
    }
    const reader = engines.reader("D").load(engines.program, !this.reportSteps);
    if (this.reportSteps) this.report("D", reader.measure(DOUBLE_ERROR));
    const first = this.stepQ1(reader, outcome);
    this.report("Q1", first.answer);
    const checked = first.answer.status === "uncertified" ? this.stepQ2(first.step) : first;
    const second = meetTraces(engines, checked, budget);
    this.report("Q2", second.answer);
    return second;
  }

  private stepD(): Outcome {
    const { program, kernels, settings } = this.engines;
    const simplex = this.engines.simplex("D");
    if (!simplex.isCold || !settings.presolve) return simplex.run(this.budget);
    const reduction = presolve(program, kernels);
    const engines = new Engines(reduction.program, settings, kernels);
    this.presolved = { reduction, engines, outcome: engines.simplex("D").run(this.budget) };
    const outcome = this.restore(this.presolved, "D", this.presolved.outcome);
    return kernels.wide || outcome.kind === "infeasible" ? outcome : simplex.run(this.budget);
  }

  private stepQ1(reader: BasisReader, outcome: Outcome): Settled {
    const { engines, presolved, budget } = this;
    budget.step = "Q1";
    let latest = refine(reader, "D", outcome);
    const isFinal = ({ answer: { status }, step }: Settled): boolean =>
      status === "limit" || (status !== "uncertified" && (engines.settings.refine || step !== "D"));
    if (presolved && !isFinal(latest)) {
      const reduced = settle(
        presolved.engines,
        refine(presolved.engines.read("D"), "D", presolved.outcome),
        budget,
      );
      const restored = this.restore(presolved, reduced.step, reduced.outcome);
      latest = refine(engines.read(reduced.step), reduced.step, restored);
    }
    return isFinal(latest) ? latest : settle(engines, latest, budget);
  }

  private stepQ2(holder: StepName): Settled {
    const { engines, budget } = this;
    budget.step = "Q2";
    engines.simplex("Q2").takeOver(engines.simplex(holder));
    const unscaled = pivotInQuad(engines, "Q2", budget);
    if (unscaled.answer.status !== "uncertified") return unscaled;
    // The basis may be singular beyond repair. The last resort owes nothing to it, nor to presolve.
    engines.simplex("Q1").forgetBasis();
    return pivotInQuad(engines, "Q1", budget);
  }

  /** Hands a step's basis of the presolved problem to that step's simplex of the whole. */
  private restore({ reduction, engines }: Presolved, step: StepName, outcome: Outcome): Outcome {
    const restored = reduction.restore(engines.simplex(step).tableau, outcome);
    const simplex = this.engines.simplex(step);
    simplex.loadBasis(restored.status);
    simplex.synchronize();
    return restored.outcome;
  }

  private report(step: StepName, measures: Measures): void {
    if (this.reportSteps) this.steps.push(this.budget.report(step, measures, this.steps));
  }
}
