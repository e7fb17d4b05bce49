/** What stands behind each missing metabolite. A cause is named only if lifting it lets the metabolite be made. */

import type { Model } from "@me/model";
import type { SolveOptions } from "../running/define.js";
import { type Conversion, Metabolism, type Opening } from "./metabolism.js";

export interface Cause {
  readonly metabolite: string;
  /** A dead end is a metabolite on the way that no reaction makes. */
  readonly kind: "closed uptake" | "closed secretion" | "closed reaction" | "tightened bound" | "dead end";
  readonly ids: readonly string[];
}

/** Past this many, a group is named whole. */
const MOST_SUSPECTS = 30;
const MOST_TRIES = 25;

/** For each of these rows that opening the whole group restores, the members that it cannot do without. */
export function blame(
  metabolism: Metabolism,
  rows: readonly number[],
  group: readonly Opening[],
): Map<number, Opening[]> {
  if (rows.length === 0 || group.length === 0) return new Map();
  const made = metabolism.made({ opened: group });
  const restored = rows.filter((row) => made.has(row));
  const isWorthSplitting = restored.length > 0 && group.length > 1 && group.length <= MOST_SUSPECTS;
  const without = (isWorthSplitting ? group : []).map((left) =>
    metabolism.made({ opened: group.filter((member) => member !== left) }),
  );
  return new Map(
    restored.map((row) => {
      const needed = group.filter((_, place) => without[place]?.has(row) === false);
      return [row, needed.length > 0 ? needed : [...group]];
    }),
  );
}

/** Walks back from each row through what cannot be made, to a closed reaction or to a metabolite with no source. */
export function traceGaps(
  model: Model,
  conversions: readonly Conversion[],
  rows: readonly number[],
  options: SolveOptions,
): Cause[] {
  if (rows.length === 0) return [];
  const metabolism = new Metabolism(model, conversions, model.metabolites.keys(), options);
  const made = metabolism.made();
  const touching = model.metabolites.map((): [Conversion, number][] => []);
  for (const conversion of conversions) {
    for (const [row, { hi }] of conversion.entries) touching[row].push([conversion, Math.sign(hi)]);
  }
  const tried = new Map<string, Set<number>>();
  const causeOf = (target: number): Cause[] => {
    const cameBy = new Map<number, Conversion | undefined>([[target, undefined]]);
    let tries = 0;
    const restores = (key: string, grant: Parameters<Metabolism["made"]>[0]): boolean => {
      if (!tried.has(key) && tries++ < MOST_TRIES) tried.set(key, metabolism.made(grant));
      return tried.get(key)?.has(target) ?? false;
    };
    const metabolite = model.metabolites[target].id;
    for (const [row, way] of cameBy) {
      let hasSource = false;
      for (const [conversion, sign] of touching[row]) {
        const { column, entries, forward, backward } = conversion;
        if (conversion === way) continue;
        if (sign > 0 ? forward : backward) {
          hasSource = true;
          for (const [other, { hi }] of entries) {
            if (hi * sign < 0 && !made.has(other) && !cameBy.has(other)) cameBy.set(other, conversion);
          }
        } else if (!forward && !backward && entries.length > 1) {
          const opened = [{ column, forward: sign > 0, backward: sign < 0 }];
          if (restores(`${column} ${sign}`, { opened }))
            return [{ metabolite, kind: "closed reaction", ids: [model.reactions[column].id] }];
        }
      }
      if (!hasSource && restores(`${row}`, { supplied: [row] }))
        return [{ metabolite, kind: "dead end", ids: [model.metabolites[row].id] }];
    }
    return [];
  };
  const causes = rows.flatMap(causeOf);
  metabolism.dispose();
  return causes;
}
