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
import type { Simplex } from "../simplex/simplex.js";
import type { StepReport } from "../solution.js";
import { type Answer, certifiedAnswer, DOUBLE_ERROR, doubleAnswer } from "./answer.js";
import type { BasisReader } from "./basis-reader.js";
import type { Budget } from "./budget.js";
import { Engines, type StepName } from "./engines.js";

interface Presolved {
  readonly reduction: Reduction;
  readonly engines: Engines;
}

export class Procedure {
  readonly steps: StepReport[] = [];
  /** The simplex that holds the latest basis of the whole problem. */
  holder: Simplex;
  private presolved?: Presolved;
  private reportedIterations = 0;
  private reportedSeconds = 0;

  constructor(
    private readonly engines: Engines,
    private readonly budget: Budget,
  ) {
    this.holder = engines.simplex("D");
  }

  /** Goes on from the basis of step D's simplex, if it has one. */
  run(): Answer {
    const { kernels, settings } = this.engines;
    const outcome =
      this.holder.isCold && settings.presolve ? this.presolvedStepD() : this.holder.run(this.budget);
    const reader = this.engines.read("D");
    if (!kernels.wide) return this.report("D", doubleAnswer(reader, outcome));
    this.report("D", reader.measure(DOUBLE_ERROR));
    const answer = this.report("Q1", this.stepQ1(reader, outcome));
    return this.report("Q2", answer.status === "uncertified" ? this.stepQ2() : answer);
  }

  private presolvedStepD(): Outcome {
    const { program, kernels, settings } = this.engines;
    const reduction = presolve(program, kernels);
    const engines = new Engines(reduction.program, settings, kernels);
    this.presolved = { reduction, engines };
    const simplex = engines.simplex("D");
    const { status, outcome } = reduction.restore(simplex.tableau, simplex.run(this.budget));
    this.holder.loadBasis(status);
    if (!kernels.wide && outcome.kind !== "infeasible") return this.holder.run(this.budget);
    this.holder.synchronize();
    return outcome;
  }

  private stepQ1(reader: BasisReader, outcome: Outcome): Answer {
    const { engines, presolved, budget } = this;
    budget.step = "Q1";
    if (outcome.kind === "limit" || (engines.settings.refine && outcome.kind !== "stalled")) {
      const refined = certifiedAnswer(reader, outcome, false);
      if (refined.status !== "uncertified") return refined;
    }
    if (!presolved) {
      engines.simplex("Q1").takeOver(this.holder);
      return this.pivotInQuad("Q1");
    }
    const simplex = presolved.engines.simplex("Q1");
    simplex.takeOver(presolved.engines.simplex("D"));
    const restored = presolved.reduction.restore(simplex.tableau, simplex.run(budget));
    this.holder = engines.simplex("Q1");
    this.holder.loadBasis(restored.status);
    this.holder.synchronize();
    const answer = certifiedAnswer(engines.read("Q1"), restored.outcome, false);
    return answer.status === "uncertified" ? this.pivotInQuad("Q1") : answer;
  }

  private stepQ2(): Answer {
    const { engines } = this;
    this.budget.step = "Q2";
    engines.simplex("Q2").loadBasis(this.holder.tableau.status);
    const answer = this.pivotInQuad("Q2");
    if (answer.status !== "uncertified") return answer;
    // The basis may be singular beyond repair. The last resort owes nothing to it, nor to presolve.
    engines.simplex("Q1").forgetBasis();
    return this.pivotInQuad("Q1");
  }

  private pivotInQuad(step: StepName): Answer {
    this.holder = this.engines.simplex(step);
    const outcome = this.holder.run(this.budget);
    return certifiedAnswer(this.engines.read(step), outcome, true);
  }

  private report<Measured extends Measures>(step: StepName, measured: Measured): Measured {
    const { iterations, seconds } = this.budget;
    const { objective, pinf, dinf } = measured;
    this.steps.push({
      step,
      iterations: iterations - this.reportedIterations,
      seconds: seconds - this.reportedSeconds,
      objective,
      pinf,
      dinf,
    });
    this.reportedIterations = iterations;
    this.reportedSeconds = seconds;
    return measured;
  }
}
