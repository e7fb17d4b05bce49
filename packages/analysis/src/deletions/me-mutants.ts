/** Mutants of an ME model. Most that die are settled by signs, and the rest without pushing the solver to a dead end. */
import { type Limits, Quad, type Solution, type SolverOptions, solve } from "@me/lp";
import { type Model, withoutReactions } from "@me/model";
import type { Baseline } from "../solving/baseline.js";
import { isForced } from "../solving/network-solver.js";
import { hasPoint } from "../solving/outcomes.js";
import { UndefinedRate } from "../solving/parametric-program.js";
import { toProgram } from "../solving/program.js";
import { GrowthSearch } from "../solving/rate/search.js";
import { WildType } from "../solving/rate/wild-type.js";
import { StarvationSearch } from "../solving/starvation/starvation.js";
import { fitted } from "../solving/warm-solver.js";
import { type Mutants, mutantsOfProgram, type Outcome, supportOf } from "./mutants.js";
import { Viability } from "./viability.js";

type Options = SolverOptions & Limits;

const DEAD: Outcome = { status: "infeasible", growth: null };
/** Nearly every mutant that grows at all grows at this share of the wild type's rate. */
const PROBE_SHARE = 0.125;

/** At the baseline's rate. With `verdictOnly`, a mutant that lives has no `growth`. */
export function mutantsAtRate(
  model: Model,
  baseline: Baseline,
  options: Options,
  verdictOnly: boolean,
): Mutants {
  const { program, solution, mu } = baseline;
  const starvation = mu && mu.hi > 0 ? new StarvationSearch(model) : undefined;
  const viability = new Viability(program, solution, options);
  const verdict = (columns: readonly number[]): Outcome =>
    starvation?.bySigns(columns) ? DEAD : viability.without(columns);
  if (verdictOnly) return { wildType: viability.without([]), standIn: (column) => column, without: verdict };
  const optima = mutantsOfProgram(baseline, options);
  return {
    ...optima,
    without(columns) {
      const outcome = verdict(columns);
      return outcome.status === "infeasible" || outcome.status === "limit"
        ? outcome
        : optima.without(columns);
    },
  };
}

/** Each mutant that lives has a search of its own, which starts from the wild type's largest rate and basis. */
export function mutantsAtAnyRate(
  model: Model,
  baseline: Baseline,
  options: Options,
  verdictOnly: boolean,
): Mutants {
  const { program, solution, largest } = baseline;
  const starvation = new StarvationSearch(model);
  const probe = probeOf(model, baseline, options);
  const starved = restingOf(model, options);
  const search = new GrowthSearch(options, probe && { mu: probe.mu, basis: probe.solution.basis });
  const wildType = new WildType(model, { ...options, typical: probe?.solution.primal });
  const start = { mu: largest?.mu, solution };
  return {
    wildType: { status: "optimal", growth: largest?.mu ?? null, support: supportOf(solution.primal) },
    standIn: (column) => column,
    without(columns) {
      if (starvation.bySigns(columns)) return starved(columns);
      const slow = probe?.viability.without(columns);
      if (slow?.status === "optimal" && verdictOnly) return slow;
      const liftsNeed = columns.some((column) => isForced(program, column));
      if (slow?.status !== "optimal" && starvation.find(columns, options)) return starved(columns);
      const mutant = withoutReactions(
        model,
        columns.map((column) => model.reactions[column].id),
      );
      const maxMu = liftsNeed ? undefined : largest?.infeasibleMu;
      const {
        status,
        mu,
        solution: atMu,
      } = probe && slow?.status === "infeasible" && !liftsNeed
        ? search.find(
            mutant,
            { ...options, guess: probe.mu, basis: probe.solution.basis, maxMu },
            false,
            wildType,
          )
        : search.find(mutant, { ...options, start, maxMu }, false);
      if (status === "infeasible") return { ...DEAD, isAssumed: true };
      if (status !== "optimal" || !mu || !atMu) return { status, growth: null };
      return { status, growth: mu, support: supportOf(atMu.primal), isAssumed: mu.hi === 0 };
    },
  };
}

/** A mutant that cannot grow may still rest, at a rate of 0. Most models have no value there. */
function restingOf(model: Model, options: Options): (columns: readonly number[]) => Outcome {
  try {
    const program = toProgram(model, 0);
    const solution = solve(program, { ...options, basis: undefined });
    if (!hasPoint(solution)) return () => ({ status: solution.status, growth: null });
    const viability = new Viability(program, solution, options);
    return (columns) => {
      const outcome = viability.without(columns);
      return outcome.status === "optimal" ? { ...outcome, growth: Quad.ZERO } : outcome;
    };
  } catch (error) {
    if (error instanceof UndefinedRate) return () => DEAD;
    throw error;
  }
}

/** Undefined if the wild type cannot grow so slowly. */
function probeOf(
  model: Model,
  { solution, largest }: Baseline,
  options: Options,
): { mu: Quad; solution: Solution; viability: Viability } | undefined {
  const mu = Quad.from((PROBE_SHARE * Number(largest?.mu)).toPrecision(2));
  if (!(mu.hi > 0)) return undefined;
  const program = toProgram(model, mu);
  const slow = solve(program, {
    ...options,
    basis: fitted(solution.basis, program),
    typical: solution.primal,
  });
  return hasPoint(slow)
    ? { mu, solution: slow, viability: new Viability(program, slow, options) }
    : undefined;
}
