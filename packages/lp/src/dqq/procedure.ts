/**
 * The DQQ procedure (Ma et al. 2017, Algorithm 1). Only a basis passes from step to step:
 *
 *   D   Double, scaled. Whatever it concludes, it only supplies a basis.
 *   Q1  Quad, scaled. Refinement with D's factors comes first, and usually leaves nothing to pivot.
 *   Q2  Quad, unscaled. It pivots only if the answer of Q1 fails the check on the original data.
 *
 * In a cold solve, D and Q1 do their pivoting on the presolved problem.
 */
import { presolve, type Reduction } from "../presolve/presolve.js";
import type { Outcome } from "../simplex/context.js";
import type { Simplex } from "../simplex/simplex.js";
import type { StepReport } from "../solution.js";
import { type Answer, certifiedAnswer, doubleAnswer, measureDouble } from "./answer.js";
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
    this.holder = engines.get("D").simplex;
  }

  /** When not `cold`, step D's simplex holds the starting basis. */
  run(cold: boolean): Answer {
    const { program, arithmetic, settings } = this.engines;
    const outcome = cold && settings.presolve ? this.presolvedStepD() : this.holder.run(this.budget);
    if (!arithmetic.wide)
      return this.report("D", doubleAnswer(program, this.engines.get("D").reader, outcome));
    this.report("D", measureDouble(program, this.holder.tableau));
    const first = this.report("Q1", this.stepQ1(outcome));
    return this.report(
      "Q2",
      first.status === "uncertified" ? this.pivotInQuad("Q2", this.holder.tableau.status) : first,
    );
  }

  private presolvedStepD(): Outcome {
    const { program, arithmetic, settings } = this.engines;
    const reduction = presolve(program, arithmetic);
    const engines = new Engines(reduction.program, settings, arithmetic);
    this.presolved = { reduction, engines };
    const { simplex } = engines.get("D");
    const outcome = simplex.run(this.budget);
    this.holder.loadBasis(reduction.restoreBasis(simplex.tableau));
    if (!arithmetic.wide) return this.holder.run(this.budget);
    this.holder.synchronize();
    // A proof for the presolved problem is none for the whole, so Q1 must find it again.
    return outcome.kind === "optimal" || outcome.kind === "limit" ? outcome : { kind: "stalled" };
  }

  private stepQ1(outcome: Outcome): Answer {
    const { engines, presolved, budget } = this;
    budget.step = "Q1";
    if (outcome.kind === "limit" || (engines.settings.refine && outcome.kind !== "stalled")) {
      const refined = certifiedAnswer(engines.program, engines.get("D").reader, outcome, true);
      if (refined.status !== "uncertified") return refined;
    }
    if (!presolved) return this.pivotInQuad("Q1", this.holder.tableau.status);
    const { simplex } = presolved.engines.get("Q1");
    simplex.loadBasis(presolved.engines.get("D").simplex.tableau.status);
    simplex.run(budget);
    return this.pivotInQuad("Q1", presolved.reduction.restoreBasis(simplex.tableau));
  }

  private pivotInQuad(step: StepName, basis: Uint8Array): Answer {
    const { simplex, reader } = this.engines.get(step);
    this.budget.step = step;
    this.holder = simplex;
    simplex.loadBasis(basis);
    return certifiedAnswer(this.engines.program, reader, simplex.run(this.budget), false);
  }

  private report<Measured extends Pick<Answer, "objective" | "pinf" | "dinf">>(
    step: StepName,
    measured: Measured,
  ): Measured {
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
