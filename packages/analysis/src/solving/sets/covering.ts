/** The cheapest choices that meet every core. All its coefficients are 1 or -1, so Double is safe here. */
import type { Limits } from "@me/lp";
import type { Highs } from "./highs.js";
import { Undecided } from "./undecided.js";

export type { Highs };

/** No gap, and none of the searches within the search, which cost more than they save on problems so small. */
const SETTINGS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 1e-9,
  mip_allow_restart: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_pscost_minreliable: 0,
};

/** HiGHS gets no cost above this, and tells costs apart down to about 1e-6. */
const WIDEST_COSTS = 1e7;
const LARGEST_EXCESS = 5;

let started: Promise<Highs> | undefined;

export function loadHighs(): Promise<Highs> {
  started ??= import("./highs.js").then(({ startHighs }) => startHighs());
  return started;
}

export class Covering {
  private readonly cores: (readonly number[])[] = [];
  private readonly excluded: (readonly number[])[] = [];

  constructor(
    private readonly highs: Highs,
    private readonly costs: readonly number[],
    private readonly prerequisites: ReadonlyMap<number, readonly number[]>,
  ) {}

  /** One of these at least must be chosen. */
  addCore(core: readonly number[]): void {
    this.cores.push(core);
  }

  /** These may not all be chosen. */
  exclude(chosen: readonly number[]): void {
    this.excluded.push(chosen);
  }

  withPrerequisites(chosen: readonly number[]): number[] {
    const all = new Set(chosen);
    for (const choice of all) for (const other of this.prerequisites.get(choice) ?? []) all.add(other);
    return [...all];
  }

  get coreCount(): number {
    return this.cores.length;
  }

  /** A cover without the cost of a proof: again and again, the choice that meets most open cores for its cost. */
  greedy(): number[] {
    const chosen = new Set<number>();
    for (
      let open = this.cores;
      open.length > 0;
      open = open.filter((core) => !core.some((choice) => chosen.has(choice)))
    ) {
      const merits = new Map<number, number>();
      for (const core of open)
        for (const choice of core) merits.set(choice, (merits.get(choice) ?? 0) + 1 / this.costs[choice]);
      const [best] = [...merits].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
      for (const choice of this.withPrerequisites([best])) chosen.add(choice);
    }
    return [...chosen];
  }

  /** The cheapest cover, given that none costs less than `bound`. Undefined if there is none. */
  solve(bound: number, limits: Limits): number[] | undefined {
    let { costs } = this;
    for (;;) {
      const cover = this.solveAt(costs, bound, limits);
      const ceiling = 2 * (cover ?? []).reduce((sum, choice) => sum + costs[choice], 0);
      // Costs far above the whole cover's would drown the differences among those that matter.
      if (ceiling === 0 || costs.every((cost) => cost <= LARGEST_EXCESS * ceiling)) return cover;
      costs = costs.map((cost) => Math.min(cost, ceiling));
    }
  }

  private solveAt(costs: readonly number[], bound: number, { signal }: Limits): number[] | undefined {
    const { highs, cores, excluded } = this;
    if (excluded.some(({ length }) => length === 0)) return undefined;
    if (cores.length === 0) return [];
    const choices = this.withPrerequisites(cores.flat());
    const places = new Map(choices.map((choice, place) => [choice, place]));
    const least = choices.reduce((smallest, choice) => Math.min(smallest, costs[choice]), Infinity);
    const largest = choices.reduce((most, choice) => Math.max(most, costs[choice]), 0);
    // Whole costs let HiGHS prune more.
    const isWhole =
      largest <= WIDEST_COSTS * least && choices.every((choice) => Number.isInteger(costs[choice] / least));
    const unit = isWhole ? least : largest / WIDEST_COSTS;
    const { callbackType, modelStatus, variableType } = highs.constants;
    const model = highs.createModel();
    const addRow = (
      lower: number,
      upper: number,
      members: readonly number[],
      values = members.map(() => 1),
    ): void => {
      model.addRow(lower, upper, { indices: members.map((choice) => places.get(choice) ?? -1), values });
    };
    try {
      model.options.set({ ...SETTINGS, objective_target: bound / unit + SETTINGS.mip_abs_gap });
      for (const [place, choice] of choices.entries()) {
        model.addVar(0, 1);
        model.changeColCost(place, costs[choice] / unit);
        model.changeColIntegrality(place, variableType.integer);
      }
      for (const core of cores) addRow(1, highs.infinity, core);
      for (const set of excluded)
        if (set.every((choice) => places.has(choice))) addRow(0, set.length - 1, set);
      for (const choice of choices) {
        for (const other of this.prerequisites.get(choice) ?? [])
          addRow(0, highs.infinity, [other, choice], [1, -1]);
      }
      model.run({
        [callbackType.mipInterrupt](event) {
          if (signal?.aborted) event.interrupt();
        },
      });
      const status = model.getModelStatus();
      if (status === modelStatus.infeasible) return undefined;
      if (status !== modelStatus.optimal && status !== modelStatus.objectiveTarget)
        throw new Undecided(signal?.aborted ? "limit" : "uncertified");
      const { colValue } = model.getSolution();
      return choices.filter((_, place) => colValue[place] > 0.5);
    } finally {
      model.dispose();
    }
  }
}
