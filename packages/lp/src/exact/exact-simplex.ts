/**
 * The simplex method in rational arithmetic, for the few pivots that Quad leaves. The dual simplex makes
 * the basis feasible, then the primal simplex makes it optimal. Bland's rule (1977) keeps both finite.
 * Nothing is updated: every vector is solved afresh, so each verdict rests on its own exact check.
 */
import { AT_LOWER, AT_UPPER, BASIC } from "../basis.js";
import type { ExactBasis } from "./exact-basis.js";
import { type Fractions, magnitude } from "./fraction.js";

/** Every vector has an entry per variable of the integer form. */
export type Verdict = { readonly values: Fractions } & (
  | { readonly status: "optimal"; readonly reducedCosts: Fractions }
  | { readonly status: "infeasible"; readonly proof: Fractions }
  | { readonly status: "unbounded"; readonly ray: Fractions }
);

export class ExactSimplex {
  constructor(
    private readonly basis: ExactBasis,
    /** Called before each pivot, and may throw. */
    private readonly countPivot: () => void,
    /** The variable of Quad's proof or ray, which is tried first since it usually ends the matter. */
    private suspect?: number,
  ) {}

  run(): Verdict {
    let values = this.basis.values();
    let cost: readonly bigint[] | undefined;
    for (;;) {
      const leaving = this.choose((variable) => this.violatedSide(values, variable) !== undefined);
      if (leaving === undefined) return this.optimize(values);
      const side = this.violatedSide(values, leaving) ?? AT_LOWER;
      const proof = this.tableauRow(leaving, side);
      const candidates = this.variables((variable) => this.improves(proof, variable));
      if (candidates.length === 0)
        return { status: "infeasible", values, proof: withUnit(proof, leaving, side) };
      cost ??= this.dualFeasibleCost();
      const { numerators } = this.basis.reducedCosts(cost);
      const entering = smallestRatio(candidates, (variable) => [
        numerators[variable],
        proof.numerators[variable],
      ]);
      values = this.pivot(entering, leaving, side);
    }
  }

  private optimize(feasible: Fractions): Verdict {
    const { basis } = this;
    for (let values = feasible; ; ) {
      const reducedCosts = basis.reducedCosts(basis.form.cost);
      const entering = this.choose((variable) => this.improves(reducedCosts, variable));
      if (entering === undefined) return { status: "optimal", values, reducedCosts };
      const ray = basis.edge(entering, reducedCosts.numerators[entering] < 0n ? 1n : -1n);
      const speeds = ray.numerators;
      const ahead = (variable: number): bigint | undefined =>
        (speeds[variable] > 0n ? basis.form.upper : basis.form.lower)[variable];
      const blockers = this.variables((variable) => speeds[variable] !== 0n && ahead(variable) !== undefined);
      if (blockers.length === 0) return { status: "unbounded", values, ray };
      const { numerators, denominator } = values;
      const leaving = smallestRatio(blockers, (variable) => [
        (ahead(variable) ?? 0n) * denominator - numerators[variable],
        speeds[variable],
      ]);
      values = this.pivot(entering, leaving, speeds[leaving] > 0n ? AT_UPPER : AT_LOWER);
    }
  }

  private pivot(entering: number, leaving: number, side: number): Fractions {
    this.countPivot();
    this.suspect = undefined;
    this.basis.exchange(entering, leaving, side);
    return this.basis.values();
  }

  private variables(test: (variable: number) => boolean): number[] {
    return [...this.basis.status.keys()].filter(test);
  }

  private choose(test: (variable: number) => boolean): number | undefined {
    return this.suspect !== undefined && test(this.suspect) ? this.suspect : this.variables(test).at(0);
  }

  private violatedSide({ numerators, denominator }: Fractions, variable: number): number | undefined {
    if (this.basis.status[variable] !== BASIC) return undefined;
    const [lower, upper] = [this.basis.form.lower[variable], this.basis.form.upper[variable]];
    if (lower !== undefined && numerators[variable] < lower * denominator) return AT_LOWER;
    return upper !== undefined && numerators[variable] > upper * denominator ? AT_UPPER : undefined;
  }

  /** Whether a nonbasic variable is free to move the way that its reduced cost favours. */
  private improves({ numerators }: Fractions, variable: number): boolean {
    const { status, form } = this.basis;
    if (numerators[variable] === 0n) return false;
    if (form.lower[variable] !== undefined && form.lower[variable] === form.upper[variable]) return false;
    return status[variable] !== (numerators[variable] > 0n ? AT_LOWER : AT_UPPER);
  }

  /** The reduced costs of the violation itself: how each nonbasic variable would change it. */
  private tableauRow(violator: number, side: number): Fractions {
    const slope = side === AT_LOWER ? -1n : 1n;
    return this.basis.reducedCosts(
      this.basis.form.cost.map((_, variable) => (variable === violator ? slope : 0n)),
    );
  }

  /** A multiple of the costs, shifted just so far that no variable improves on the present basis. */
  private dualFeasibleCost(): readonly bigint[] {
    const { cost } = this.basis.form;
    const reduced = this.basis.reducedCosts(cost);
    const shifted = new Set(this.variables((variable) => this.improves(reduced, variable)));
    if (shifted.size === 0) return cost;
    return cost.map(
      (value, variable) =>
        value * reduced.denominator - (shifted.has(variable) ? reduced.numerators[variable] : 0n),
    );
  }
}

/** The weights `-[A -I]'y` of a Farkas proof, from the reduced costs of a violation. */
function withUnit({ numerators, denominator }: Fractions, violator: number, side: number): Fractions {
  return {
    numerators: numerators.with(violator, side === AT_LOWER ? denominator : -denominator),
    denominator,
  };
}

/** The first of the candidates whose ratio has the least magnitude. */
function smallestRatio(candidates: readonly number[], ratio: (variable: number) => [bigint, bigint]): number {
  let best = candidates[0];
  let [bestTop, bestBottom] = ratio(best).map(magnitude);
  for (const variable of candidates) {
    if (bestTop === 0n) break;
    const [top, bottom] = ratio(variable).map(magnitude);
    if (top * bestBottom < bestTop * bottom) [best, bestTop, bestBottom] = [variable, top, bottom];
  }
  return best;
}
