/**
 * Reduces a proof of infeasibility to the few bounds that a person must look at.
 *
 * In a metabolic model even an irreducible infeasible set holds hundreds of zeros: steady states,
 * directions of reactions, closed uptakes. They are taken here as the fixed background, and the deletion
 * filter runs on the other bounds alone, which takes a few warm solves.
 */
import type { LinearProgram, QuadArray } from "@me/lp";
import { DeletionFilter, type FilterOptions } from "./deletion-filter.js";
import { findLocalProof } from "./local-proof.js";
import { type Bound, finiteBounds, keyOf, termsOfProof } from "./proof.js";

export interface Conflict {
  /** Bounds that cannot all hold, given the background. Suspects come first, then the weightiest. */
  readonly bounds: readonly Bound[];
  /** The bounds of columns that the proof uses only for their sign. */
  readonly background: readonly Bound[];
  /** Whether each of `bounds` was shown to be needed. */
  readonly irreducible: boolean;
  readonly farkas: QuadArray;
}

export interface ConflictOptions extends FilterOptions {
  /** Bounds that are to be named even if they are zero, such as those that a user has just changed. */
  readonly isSuspect?: (bound: Bound) => boolean;
}

/** `farkas` must prove the program infeasible. A limit cuts the reduction short, but never the proof. */
export function findConflict(
  program: LinearProgram,
  farkas: QuadArray,
  options: ConflictOptions = {},
): Conflict {
  const { isSuspect = () => false } = options;
  const all = finiteBounds(program);
  const others = all.filter((bound) => bound.value.hi !== 0 && !isSuspect(bound));
  // The filter keeps what it tests last, so wide limits such as 1000 go first and suspects last.
  others.sort((a, b) => Math.abs(b.value.hi) - Math.abs(a.value.hi));
  const filter = new DeletionFilter(program, farkas, [...others, ...all.filter(isSuspect)], options);
  const irreducible = filter.run();
  const kept = [...filter.kept];
  const proof = findLocalProof(filter.relaxed, kept, filter.farkas) ?? filter.farkas;
  const terms = termsOfProof(filter.relaxed, proof);
  const shares = new Map(terms.map((term) => [keyOf(term), Math.abs(term.share)]));
  const weight = (bound: Bound): number =>
    isSuspect(bound) ? Number.MAX_VALUE : (shares.get(keyOf(bound)) ?? 0);
  const named = new Set(kept.map(keyOf));
  return {
    bounds: kept.sort((a, b) => weight(b) - weight(a)),
    background: terms.filter((term) => term.kind === "column" && !named.has(keyOf(term))),
    irreducible,
    farkas: proof,
  };
}
