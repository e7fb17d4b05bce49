import type { Limits, LinearProgram, QuadLike, SolverOptions, Status } from "@me/lp";
import { findExchanges, getReaction, isBiomass, type Model } from "@me/model";
import { singleAnalysis } from "../../running/define.js";
import { toProgram } from "../../solving/program.js";
import { type BalanceCheck, checkBalance } from "./balance.js";
import definition from "./consistency.definition.js";
import { findLeak, type Leak, type Stoichiometry, solveMasses } from "./masses.js";

export interface ConsistencyOptions extends Omit<SolverOptions, "basis">, Limits {
  /** The growth rate at which an ME model's coefficients are taken. */
  readonly mu?: QuadLike;
  /** Further reactions that are not meant to balance. */
  readonly exclude?: readonly string[];
}

export interface Consistency extends BalanceCheck {
  /** Of the LP for the masses. Unless it is `optimal`, `consistent` is undefined and `massless` empty. */
  readonly status: Status;
  /** Whether there are positive masses that all internal reactions conserve. */
  readonly consistent?: boolean;
  /** The metabolites that no positive mass can be given to. */
  readonly massless: readonly string[];
  /** When inconsistent: a few reactions that show it. */
  readonly leak?: Leak;
  /** The reactions left out: exchanges, demands, sinks, biomass, and those of `exclude`. */
  readonly excluded: readonly string[];
  /** How many are left in. */
  readonly internal: number;
  readonly seconds: number;
}

/** Checks that the internal reactions conserve mass: by their stoichiometry alone, and by formulas and charges. */
function checkConsistency(model: Model, options: ConsistencyOptions): Consistency {
  const started = performance.now();
  const program = toProgram(model, options.mu);
  const external = new Set(findExchanges(model).map(({ reaction }) => reaction));
  for (const id of options.exclude ?? []) external.add(getReaction(model, id));
  const reactions = new Map<string, Stoichiometry>();
  const excluded: string[] = [];
  model.reactions.forEach((reaction, column) => {
    const stoichiometry = stoichiometryOf(program, column, model.metabolites.length);
    if (external.has(reaction) || stoichiometry.length === 1 || isBiomass(reaction))
      excluded.push(reaction.id);
    else reactions.set(reaction.id, stoichiometry);
  });

  const network = { metabolites: model.metabolites.map(({ id }) => id), reactions };
  const { status, primal } = solveMasses(network, options);
  const massless =
    status === "optimal" ? network.metabolites.filter((_, index) => primal.hi[index] < 0.5) : [];
  return {
    status,
    consistent: status === "optimal" ? massless.length === 0 : undefined,
    massless,
    leak: massless.length > 0 ? findLeak(network, options) : undefined,
    excluded,
    internal: reactions.size,
    ...checkBalance(model.metabolites, reactions),
    seconds: (performance.now() - started) / 1000,
  };
}

/** Without the rows of coupling constraints, which follow the metabolites. */
function stoichiometryOf({ matrix }: LinearProgram, column: number, metaboliteCount: number): Stoichiometry {
  const { start, index, value } = matrix;
  return Array.from(
    index.subarray(start[column], start[column + 1]),
    (row, at) => [row, value.get(start[column] + at)] as const,
  ).filter(([row, coefficient]) => row < metaboliteCount && coefficient.hi !== 0);
}

export default singleAnalysis(definition, checkConsistency);
