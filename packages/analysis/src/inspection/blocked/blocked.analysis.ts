/** One LP decides hundreds of reactions, so half of them take as long as all, and one thread does it. */

import { Quad, type Status } from "@me/lp";
import { findExchanges, isMeModel, type Model, withBounds, withObjective } from "@me/model";
import { type Context, tableAnalysis } from "../../running/define.js";
import type { Finished, Job } from "../../running/job.js";
import { type Baseline, solveBaseline } from "../../solving/baseline.js";
import { FluxSearch } from "../../solving/flux-search.js";
import { columnsOf, type FbaOptions, hasPoint } from "../../solving/outcomes.js";
import { ALWAYS_ZERO, reduceNetwork } from "../../solving/reduction.js";
import { withoutObjective } from "../../solving/regions.js";
import definition from "./blocked.definition.js";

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
  const model = isMeModel(given) ? opened : withObjective(opened, {});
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

export interface BlockedRow {
  readonly reaction: string;
  /** Null unless the status is `optimal`. */
  readonly blocked: boolean | null;
  readonly status: Status;
}

function job(plan: BlockedPlan): Job<BlockedRow, BlockedResult> {
  const { program, solution, mu } = plan.baseline;
  const ids = plan.columns.map((column) => program.columnNames[column]);
  function* rowsOf(tasks: readonly number[], found: BlockedResult): Generator<Finished<BlockedRow>> {
    const [blocked, undecided] = [new Set(found.blocked), new Set(found.undecided)];
    for (const task of tasks) {
      const reaction = ids[task];
      const isDecided = !undecided.has(reaction);
      yield {
        task,
        row: {
          reaction,
          blocked: isDecided ? blocked.has(reaction) : null,
          status: isDecided ? "optimal" : found.status,
        },
      };
    }
  }
  return {
    status: hasPoint(solution) ? "optimal" : solution.status,
    baseline: { ...plan.baseline, model: plan.model },
    count: ids.length,
    unit: "reactions",
    columns: ["reaction", "blocked", "status"],
    fields: { mu },
    pending: (task) => ({ reaction: ids[task], blocked: null, status: "limit" }),
    batches(tasks) {
      const setup = { ...plan, columns: tasks.map((task) => plan.columns[task]) };
      return [
        {
          analysis: definition.name,
          setup,
          tasks: [0],
          accept: (found: BlockedResult) => rowsOf(tasks, found),
        },
      ];
    },
    result(rows, status) {
      const idsWhere = (value: boolean | null): string[] =>
        rows.filter(({ blocked }) => blocked === value).map(({ reaction }) => reaction);
      return { status, mu, blocked: idsWhere(true), undecided: hasPoint(solution) ? idsWhere(null) : ids };
    },
  };
}

export default tableAnalysis(definition, {
  plan: (model: Model, options: BlockedOptions) => planBlocked(model, options),
  job,
  *solve(plan: BlockedPlan, tasks: Iterable<number>, options: BlockedOptions, { describe }: Context) {
    for (const _ of tasks)
      yield searchBlocked(plan, options, (count) => describe(`groups of reactions to decide: ${count}`));
  },
});
