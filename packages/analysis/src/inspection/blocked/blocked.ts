import { Quad, type Status } from "@me/lp";
import { findExchanges, type Model, withBounds, withObjective } from "@me/model";
import type { FbaOptions } from "../../fluxes/fba/fba.js";
import { type Baseline, solveBaseline } from "../../solving/baseline.js";
import { FluxSearch } from "../../solving/flux-search.js";
import { columnsOf, hasPoint, withDeadline } from "../../solving/outcomes.js";
import { ALWAYS_ZERO, reduceNetwork } from "../../solving/reduction.js";
import { withoutObjective } from "../../solving/regions.js";

export interface BlockedOptions extends FbaOptions {
  /** By default all. */
  readonly reactions?: readonly string[];
  /** Lets every exchange run both ways, so that only gaps in the network block a reaction. */
  readonly openExchanges?: boolean;
}

export interface BlockedResult {
  /** `optimal` if every reaction was decided, and `infeasible` if the model has no steady state at all. */
  readonly status: Status;
  /** The growth rate at which an ME model was solved. */
  readonly mu?: Quad;
  readonly blocked: readonly string[];
  /** The reactions that a limit or a failed check left open. */
  readonly undecided: readonly string[];
}

/** At its largest rate an ME model has nothing to spare for the reactions that do not help it grow. */
const SHARE_OF_LARGEST_RATE = 0.9;
/** How far an opened exchange may run at least, as in COBRApy. */
const OPEN_BOUND = 1000;

/** The reactions that carry no flux in any steady state. The objective plays no part. */
export function findBlocked(model: Model, options: BlockedOptions = {}): BlockedResult {
  const limited = withDeadline(options);
  return searchBlocked(planBlocked(model, limited), limited);
}

export interface BlockedPlan {
  /** The model as it was solved. */
  readonly model: Model;
  readonly baseline: Baseline;
  readonly columns: readonly number[];
}

export function planBlocked(given: Model, options: BlockedOptions): BlockedPlan {
  const columns = columnsOf(given, options.reactions);
  const opened = options.openExchanges ? withOpenExchanges(given) : given;
  // The search for an ME model's growth rate is guided by its objective.
  const model = given.growthSymbol === undefined ? withObjective(opened, {}) : opened;
  return { model, columns, baseline: solveBaseline(model, options, Quad.from(SHARE_OF_LARGEST_RATE)) };
}

/** `onOpen` hears after each LP how many lumps are still undecided. */
export function searchBlocked(
  { baseline: { program, solution, mu }, columns }: BlockedPlan,
  options: BlockedOptions,
  onOpen?: (count: number) => void,
): BlockedResult {
  const ids = (some: readonly number[]): string[] => some.map((column) => program.columnNames[column]);
  if (!hasPoint(solution)) return { status: solution.status, mu, blocked: [], undecided: ids(columns) };
  const reduction = reduceNetwork(withoutObjective(program), solution.basis);
  const { lumpOf } = reduction;
  const lumps = columns.map((column) => lumpOf[column]).filter((lump) => lump !== ALWAYS_ZERO);
  const search = new FluxSearch(reduction, lumps, options, onOpen);
  const status = search.run();
  const blocked = columns.filter(
    (column) => lumpOf[column] === ALWAYS_ZERO || search.isBlocked(lumpOf[column]),
  );
  return {
    status,
    mu,
    blocked: ids(blocked),
    undecided: ids(columns.filter((column) => search.isOpen(lumpOf[column]))),
  };
}

function withOpenExchanges(model: Model): Model {
  const changes = findExchanges(model).map(({ reaction: { id, lowerBound, upperBound } }) => {
    const lower = Number(lowerBound) < -OPEN_BOUND ? lowerBound : -OPEN_BOUND;
    const upper = Number(upperBound) > OPEN_BOUND ? upperBound : OPEN_BOUND;
    return [id, { lower, upper }] as const;
  });
  return withBounds(model, new Map(changes));
}
