/** What a network can make at all, which depends only on the directions of its reactions. */

import { type LinearProgram, ProgramBuilder, type Quad, type Solution, Solver, type Status } from "@me/lp";
import { biologyOf, isExpression, isMeModel, type Model, objectiveKind, valueAt } from "@me/model";
import type { SolveOptions } from "../running/define.js";

/** Ends a diagnosis at an LP that has no certified answer. */
export class Unsettled extends Error {
  constructor(readonly status: Status) {
    super(`An LP ended with the status ${status}.`);
  }
}

export function settled(solution: Solution): Solution {
  if (solution.status === "limit" || solution.status === "uncertified") throw new Unsettled(solution.status);
  return solution;
}

/** A model that maximises nothing only has to be feasible. */
export function isSuccess(model: Model, optimum: Quad): boolean {
  return optimum.hi > 0 || model.sense === "minimize" || objectiveKind(model) === "none";
}

/** A reaction by the rows of its metabolites, and the ways that it may run. */
export interface Conversion {
  readonly column: number;
  readonly entries: readonly (readonly [row: number, coefficient: Quad])[];
  readonly forward: boolean;
  readonly backward: boolean;
}

/** All reactions; but where an ME model tells the metabolic ones apart, only those, and without their enzymes. */
export function conversionsOf(model: Model, mu?: Quad): Conversion[] {
  const rows = new Map(model.metabolites.map(({ id }, row) => [id, row]));
  const { parts, processOf } = biologyOf(model);
  const isSplit = isMeModel(model) && parts.size > 0;
  return model.reactions.flatMap((reaction, column) => {
    if (isSplit && processOf(reaction) !== "Metabolism") return [];
    const entries = [...reaction.metabolites].flatMap(([id, value]) => {
      // Without growth nothing is diluted, and what is left of a carrier's coefficient is its turnover.
      const coefficient = valueAt(model, value, isSplit && isExpression(value) ? 0 : mu);
      return Math.abs(coefficient.hi) > 0 ? [[rows.get(id) ?? -1, coefficient] as const] : [];
    });
    const [lower, upper] = [reaction.lowerBound, reaction.upperBound].map(
      (bound) => valueAt(model, bound, mu).hi,
    );
    return [{ column, entries, forward: upper > 0, backward: lower < 0 }];
  });
}

/** The balances of the metabolites, with every bound at zero or infinite. */
export function emptyCone({ metabolites }: Model): ProgramBuilder {
  const builder = new ProgramBuilder();
  for (const { id, balance } of metabolites) {
    builder.addRow(
      id,
      Number(balance?.lowerBound) < 0 ? -Infinity : 0,
      Number(balance?.upperBound) > 0 ? Infinity : 0,
    );
  }
  return builder;
}

/** What is granted to the network for one question. */
export interface Grant {
  /** Reactions that may run these ways too. */
  readonly opened?: readonly Opening[];
  /** The rows of metabolites that come for free. */
  readonly supplied?: readonly number[];
}

export interface Opening {
  readonly column: number;
  readonly forward: boolean;
  readonly backward: boolean;
}

/** The sum of two flux vectors of a cone is one too, so a single LP makes all that can be made. */
export class Metabolism {
  private readonly program: LinearProgram;
  private readonly solver: Solver;
  private readonly placeOf: ReadonlyMap<number, number>;
  /** By row: the column that drains one unit for a reward. The next one drains any more, or supplies. */
  private readonly drains = new Map<number, number>();

  constructor(
    model: Model,
    readonly conversions: readonly Conversion[],
    targets: Iterable<number>,
    private readonly options: SolveOptions,
  ) {
    const builder = emptyCone(model);
    for (const { entries, forward, backward } of conversions) {
      builder.addColumn("", 0, backward ? -Infinity : 0, forward ? Infinity : 0, entries);
    }
    for (const row of new Set(targets)) {
      this.drains.set(row, builder.addColumn("", 1, 0, 1, [[row, -1]]));
      builder.addColumn("", 0, 0, Infinity, [[row, -1]]);
    }
    this.placeOf = new Map(conversions.map(({ column }, place) => [column, place]));
    this.program = builder.build({ sense: "maximize" });
    this.solver = new Solver(this.program, options);
  }

  /** The targets of which there can be a net production. */
  made({ opened = [], supplied = [] }: Grant = {}): Set<number> {
    const [columnLower, columnUpper] = [this.program.columnLower.slice(), this.program.columnUpper.slice()];
    for (const { column, forward, backward } of opened) {
      const place = this.placeOf.get(column);
      if (place !== undefined && forward) columnUpper.hi[place] = Infinity;
      if (place !== undefined && backward) columnLower.hi[place] = -Infinity;
    }
    for (const row of supplied) {
      const drain = this.drains.get(row);
      if (drain !== undefined) columnLower.hi[drain + 1] = -Infinity;
    }
    this.solver.setProgram({ ...this.program, columnLower, columnUpper });
    const { primal } = settled(this.solver.solve(this.options));
    // At the optimum each reward is 0 or 1.
    return new Set([...this.drains].flatMap(([row, drain]) => (primal.hi[drain] > 0.5 ? [row] : [])));
  }

  dispose(): void {
    this.solver.dispose();
  }
}
