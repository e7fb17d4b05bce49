/** The rows of the search for lethal sets, and their order. */
import type { Quad, Status } from "@me/lp";
import type { KnockoutOptions } from "../knockout-plan.js";
import type { ScreenSubject } from "../screen.js";

export interface LethalOptions extends Omit<KnockoutOptions, "pairs"> {
  /** The most members of a set: 1, 2 (the default) or 3. */
  readonly order?: number;
}

/** The sets whose first member is `first`. Unless the status is `optimal`, there may be more. */
export interface LethalGroup {
  readonly first: string;
  readonly sets: readonly (readonly string[])[];
  readonly status: Status;
  /** Only where an ME model's rate is sought: the sets whose death rests only on the rates tried. */
  readonly unproved?: LethalGroup["sets"];
}

export interface LethalResult extends ScreenSubject {
  /** The wild type's if it has no optimum. Otherwise `optimal` if no set is missing. */
  readonly status: Status;
  readonly order: number;
  readonly wildType: Quad | null;
  /** Whether an ME model's rate was sought, so that each row says if it is `proved`. */
  readonly searchesRate?: boolean;
  /** The first members of any sets that may be missing. */
  readonly undecided: readonly string[];
  /** The smallest first. Each is lethal, and no part of it is. */
  readonly rows: readonly { readonly ids: readonly string[]; readonly proved?: boolean }[];
}

/** Early members begin the most sets, so the tasks take them from both ends in turn, and shards are even. */
export function memberOf(task: number, count: number): number {
  return task & 1 ? count - 1 - (task >> 1) : task >> 1;
}

/** From the sets of each task to all sets, by size and then in the order of the model. */
export function inOrder(groups: readonly LethalGroup["sets"][]): (readonly string[])[] {
  const [fromStart, fromEnd] = [0, 1].map((parity) => groups.filter((_, task) => task % 2 === parity));
  return [...fromStart, ...fromEnd.reverse()].flat().sort((a, b) => a.length - b.length);
}
