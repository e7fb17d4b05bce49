/** Mutants of an ME model. Most that die are settled by signs, and the rest without pushing the solver to a dead end. */
import { Quad, solve } from "@me/lp";
import { type Model, withoutReactions } from "@me/model";
import type { Baseline } from "../baseline.js";
import { isForced } from "../network-solver.js";
import { hasPoint } from "../outcomes.js";
import { UndefinedRate } from "../parametric-program.js";
import { toProgram } from "../program.js";
import { GrowthSearch, type SlowStart } from "../rate/search.js";
import { StarvationSearch } from "../starvation/starvation.js";
import { fitted, type SolveOptions } from "../warm-solver.js";
import { type Mutants, mutantsOfProgram, type Outcome, supportOf } from "./of-program.js";
import { type Viability, viabilityOf, wildTypePretest } from "./viability.js";

const DEAD: Outcome = { status: "infeasible", growth: null };
/** Nearly every mutant that grows at all grows at this share of the wild type's rate. */
const PROBE_SHARE = 0.125;

/** At the baseline's rate. With `verdictOnly`, a mutant that lives has no `growth`. */
export function mutantsAtRate(
  model: Model,
  baseline: Baseline,
  options: SolveOptions,
  verdictOnly: boolean,
): Mutants {
  const { program, solution, mu } = baseline;
  const starvation = mu && mu.hi > 0 ? new StarvationSearch(model) : undefined;
  const viability = viabilityOf(program, solution, options);
  const verdict = (columns: readonly number[]): Outcome =>
    starvation?.bySigns(columns) ? DEAD : viability(columns);
  if (verdictOnly) return { wildType: viability([]), standIns: (columns) => [...columns], without: verdict };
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
  options: SolveOptions,
  verdictOnly: boolean,
): Mutants {
  const { program, solution, largest } = baseline;
  const starvation = new StarvationSearch(model);
  const probe = probeOf(model, baseline, options);
  const starved = restingOf(model, options);
  const search = new GrowthSearch(options, probe);
  const pretest = wildTypePretest(model, options);
  const start = { mu: largest?.mu, solution };
  return {
    wildType: { status: "optimal", growth: largest?.mu ?? null, support: supportOf(solution.primal) },
    standIns: (columns) => [...columns],
    without(columns) {
      if (starvation.bySigns(columns)) return starved(columns);
      const slow = probe?.viability(columns);
      if (slow?.status === "optimal" && verdictOnly) return slow;
      const liftsNeed = columns.some((column) => isForced(program, column));
      if (slow?.status !== "optimal" && starvation.find(columns, options)) return starved(columns);
      const ids = columns.map((column) => model.reactions[column].id);
      const maxMu = liftsNeed ? undefined : largest?.infeasibleMu;
      const isLikelyDead = slow?.status === "infeasible" && !liftsNeed;
      const from = isLikelyDead ? { guess: probe?.mu, basis: probe?.basis, pretest } : { start };
      const found = search.find(withoutReactions(model, ids), {
        ...options,
        ...from,
        maxMu,
        mayStarve: false,
      });
      const { status, mu, solution: atMu } = found;
      if (status === "infeasible") return { ...DEAD, isAssumed: true };
      if (status !== "optimal" || !mu || !atMu) return { status, growth: null };
      return { status, growth: mu, support: supportOf(atMu.primal), isAssumed: mu.hi === 0 };
    },
  };
}

/** A mutant that cannot grow may still rest, at a rate of 0. Most models have no value there. */
function restingOf(model: Model, options: SolveOptions): Viability {
  try {
    const program = toProgram(model, 0);
    const solution = solve(program, { ...options, basis: undefined });
    if (!hasPoint(solution)) return () => ({ status: solution.status, growth: null });
    const viability = viabilityOf(program, solution, options);
    return (columns) => {
      const outcome = viability(columns);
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
  options: SolveOptions,
): (SlowStart & { viability: Viability }) | undefined {
  const mu = Quad.from((PROBE_SHARE * Number(largest?.mu)).toPrecision(2));
  if (!(mu.hi > 0)) return undefined;
  const program = toProgram(model, mu);
  const slow = solve(program, {
    ...options,
    basis: fitted(solution.basis, program),
    typical: solution.primal,
  });
  return hasPoint(slow)
    ? { mu, basis: slow.basis, viability: viabilityOf(program, slow, options) }
    : undefined;
}
