/** The cheapest choices that meet every core. All its coefficients are 1 or -1, so Double is safe here. */
import type { Limits } from "@me/lp";
import { Undecided } from "./gated-network.js";
import type { Highs } from "./highs.js";

export type { Highs };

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

  /** Undefined if there is no cover. */
  solve({ signal }: Limits): number[] | undefined {
    const { highs, costs, cores, excluded } = this;
    if (excluded.some(({ length }) => length === 0)) return undefined;
    if (cores.length === 0) return [];
    const choices = this.withPrerequisites(cores.flat());
    const places = new Map(choices.map((choice, place) => [choice, place]));
    const unit = choices.reduce((least, choice) => Math.min(least, costs[choice]), Infinity);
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
      model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 1e-9 });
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
      if (status !== modelStatus.optimal) throw new Undecided(signal?.aborted ? "limit" : "uncertified");
      const { colValue } = model.getSolution();
      return choices.filter((_, place) => colValue[place] > 0.5);
    } finally {
      model.dispose();
    }
  }
}
