/** The two LPs of stoichiometric consistency. They see the matrix S alone, and let every reaction run both ways. */
import { type Limits, ProgramBuilder, type Quad, type Solution, type SolverOptions, solve } from "@me/lp";

/** A column's nonzero coefficients, by the index of the metabolite. */
export type Stoichiometry = readonly (readonly [metabolite: number, coefficient: Quad])[];

export interface Network {
  readonly metabolites: readonly string[];
  readonly reactions: ReadonlyMap<string, Stoichiometry>;
}

/**
 * Problem (2) of Ma et al. (2017), for the masses l that every reaction conserves:
 *
 *     max 1'z  s.t.  S'l = 0,  z <= l,  0 <= z <= alpha,  0 <= l <= beta
 *
 * We take alpha = 1 and no beta. Any solution l can then be scaled up, so z is exactly 1 wherever a positive
 * mass is possible and 0 elsewhere, however far apart the masses are. Writing l = z + w with w >= 0 saves
 * the rows z <= l. The first columns are z.
 */
export function solveMasses({ metabolites, reactions }: Network, options: SolverOptions & Limits): Solution {
  const builder = new ProgramBuilder();
  for (const id of metabolites) builder.addColumn(id, 1, 0, 1);
  for (const id of metabolites) builder.addColumn(`${id} beyond 1`, 0, 0, Infinity);
  for (const [id, stoichiometry] of reactions) {
    const row = builder.addRow(id, 0, 0, stoichiometry);
    for (const [metabolite, coefficient] of stoichiometry) {
      builder.addEntry(row, metabolites.length + metabolite, coefficient);
    }
  }
  return solve(builder.build({ sense: "maximize" }), options);
}

/** Reactions that together make metabolites out of nothing. */
export interface Leak {
  /** Negative where a reaction runs backward. */
  readonly fluxes: ReadonlyMap<string, number>;
  readonly products: ReadonlyMap<string, number>;
}

/**
 * By Farkas' lemma, whatever can have no mass can be made from nothing. The least total flux that does so
 * uses few reactions, and one of them is at fault: min |v|_1  s.t.  Sv = p,  p >= 0,  1'p >= 1.
 */
export function findLeak(
  { metabolites, reactions }: Network,
  options: SolverOptions & Limits,
): Leak | undefined {
  const builder = new ProgramBuilder();
  const total = builder.addRow("made", 1, Infinity);
  for (const id of metabolites) {
    builder.addColumn(id, 0, 0, Infinity, [
      [builder.addRow(id, 0, 0), -1],
      [total, 1],
    ]);
  }
  for (const [id, stoichiometry] of reactions) {
    const entries = stoichiometry.map(([metabolite, coefficient]) => [1 + metabolite, coefficient] as const);
    builder.addColumn(id, 1, 0, Infinity, entries);
    builder.addColumn(`${id} backward`, -1, -Infinity, 0, entries);
  }
  const { status, primal } = solve(builder.build(), options);
  if (status !== "optimal") return undefined;
  const flux = (at: number): number =>
    primal.hi[metabolites.length + 2 * at] + primal.hi[metabolites.length + 2 * at + 1];
  return {
    fluxes: nonzeros([...reactions.keys()], flux),
    products: nonzeros(metabolites, (at) => primal.hi[at]),
  };
}

function nonzeros(ids: readonly string[], value: (index: number) => number): Map<string, number> {
  return new Map(ids.map((id, index) => [id, value(index)] as const).filter(([, amount]) => amount !== 0));
}
