/** Why a model is infeasible or unbounded, in the terms of its reactions and metabolites. */
import type { Limits, LinearProgram, QuadArray, QuadLike, Solution } from "@me/lp";
import {
  compoundOf,
  type Described,
  type Exchange,
  findExchanges,
  indexById,
  listSome,
  type Model,
} from "@me/model";
import { toProgram } from "../../solving/program.js";
import { type Conflict, findConflict } from "./conflict.js";
import { boundLines, FEW_ZERO_BOUNDS, inequality, someOf } from "./explain-program.js";
import { type Bound, excludesZero, finiteBounds } from "./proof.js";
import { columnsOfRay, rowsOfConflict } from "./relevance.js";

export interface ExplainOptions extends Limits {
  /** The growth rate at which an ME model was solved. */
  readonly mu?: QuadLike;
  /** The model before it was edited. Of hundreds of closed reactions, those closed since are named. */
  readonly original?: Model;
  /** The `needed` of a proof that the model cannot grow at any rate. */
  readonly starved?: string;
}

/** Beyond this many entries, the few pivots that an explanation may take leave a proof as long as it was. */
const LARGE_MATRIX = 100_000;

/** Of the closed uptakes in a proof, those of a minimal medium are most likely missed, and come first. */
const USUAL_NUTRIENTS = ["glc__d", "nh4", "pi", "so4", "o2"];

/** Lines for a person, from the solution of the model's LP. Empty unless it is infeasible or unbounded. */
export function explainFailure(model: Model, solution: Solution, options: ExplainOptions = {}): string[] {
  const { status, farkas, ray, basis } = solution;
  if (status === "unbounded" && ray) return new Explainer(model, options).unbounded(ray);
  if (status === "infeasible" && farkas) return new Explainer(model, options).infeasible(farkas, basis);
  return [];
}

class Explainer {
  private readonly program: LinearProgram;
  private readonly exchanges: ReadonlyMap<string, Exchange>;

  constructor(
    private readonly model: Model,
    private readonly options: ExplainOptions,
  ) {
    this.program = toProgram(model, options.mu);
    this.exchanges = new Map(findExchanges(model).map((exchange) => [exchange.reaction.id, exchange]));
  }

  unbounded(ray: QuadArray): string[] {
    const columns = columnsOfRay(this.program, ray);
    const { reactions } = this.model;
    const ids = (chosen: readonly number[]): string => listSome(chosen.map((column) => reactions[column].id));
    const supplies = columns.filter((column) => {
      const coefficients = [...reactions[column].metabolites.values()];
      return coefficients.length === 1 && Number(coefficients[0]) * ray.hi[column] > 0;
    });
    return [
      `The objective has no limit, because no bound stops these fluxes from growing together: ${ids(columns)}.`,
      supplies.length > 0
        ? `They are fed by unlimited uptake through ${ids(supplies)}.`
        : "They need no uptake, so look for a loop or an unbalanced reaction among them.",
    ];
  }

  infeasible(farkas: QuadArray, basis: Solution["basis"]): string[] {
    const isSuspect = (bound: Bound): boolean => this.wasEdited(bound);
    const { program, options } = this;
    const needed = program.columnNames.indexOf(options.starved ?? "");
    if (needed >= 0 && program.matrix.index.length > LARGE_MATRIX) {
      // That proof uses no bounds but zeros and the one that forces this reaction.
      const bounds = finiteBounds(program).filter((bound) =>
        excludesZero(bound)
          ? bound.kind === "column" && bound.index === needed
          : bound.value.hi === 0 && isSuspect(bound),
      );
      return boundLines(
        { bounds, background: [], irreducible: false, farkas },
        (bound) => this.describe(bound),
        [],
      );
    }
    const conflict = findConflict(this.program, farkas, { ...this.options, basis, isSuspect });
    // With nothing but forced fluxes to show, what is closed is the other half of the conflict.
    const background = conflict.bounds.every(excludesZero) ? this.backgroundLines(conflict) : [];
    return [...boundLines(conflict, (bound) => this.describe(bound), background), ...this.rowLines(conflict)];
  }

  private backgroundLines({ background: zeros }: Conflict): string[] {
    const uptakes = zeros.filter((bound) => this.limitsUptake(bound));
    const rankOf = (bound: Bound): number => nutrientRank(this.exchanges.get(this.itemOf(bound).id));
    uptakes.sort((one, other) => rankOf(one) - rankOf(other));
    const others = zeros.filter((bound) => !this.limitsUptake(bound));
    if (zeros.length <= FEW_ZERO_BOUNDS) return [...uptakes, ...others].map((bound) => this.describe(bound));
    // The lower bound of a reaction that is switched off mostly stands for its direction, and would stay.
    const shut = others.filter((bound) => this.isShut(bound) && bound.side === "upper");
    return [uptakes, shut]
      .filter((group) => group.length > 0)
      .map(([first, ...rest]) => {
        const ids = rest.map((bound) => this.itemOf(bound).id);
        return this.describe(first) + (ids.length > 0 ? `; likewise ${listSome(ids, 3)}` : "");
      });
  }

  private rowLines(conflict: Conflict): string[] {
    const { telling, all } = rowsOfConflict(this.program, conflict);
    const isBalance = (row: number): boolean => row < this.model.metabolites.length;
    const labelOf = (index: number): string => label(this.itemOf({ kind: "row", index }));
    const balances = someOf(telling.filter(isBalance).map(labelOf), all.filter(isBalance).length);
    const constraints = all.filter((row) => !isBalance(row)).map(labelOf);
    return [
      ...(all.some(isBalance) ? [`Metabolites in the conflict: ${balances}.`] : []),
      ...(constraints.length > 0 ? [`Constraints in the conflict: ${listSome(constraints)}.`] : []),
    ];
  }

  private describe(bound: Bound): string {
    const text = inequality(this.program, bound) + nameOf(this.itemOf(bound));
    if (bound.kind === "row" || excludesZero(bound)) return text;
    const isClosed = bound.value.hi === 0;
    if (this.limitsUptake(bound)) return `${text}: uptake is ${isClosed ? "closed" : "limited"}`;
    if (this.isShut(bound)) return `${text}: switched off`;
    return isClosed ? `${text}: runs one way only` : text;
  }

  private itemOf({ kind, index }: Pick<Bound, "kind" | "index">): Described {
    const { reactions, metabolites, constraints } = this.model;
    if (kind === "column") return reactions[index];
    // Bounds that cross at this growth rate have rows of their own after the model's.
    return (
      metabolites[index] ?? constraints[index - metabolites.length] ?? { id: this.program.rowNames[index] }
    );
  }

  private limitsUptake(bound: Bound): boolean {
    return this.exchanges.get(this.itemOf(bound).id)?.uptakeSign === (bound.side === "lower" ? -1 : 1);
  }

  private isShut({ index }: Bound): boolean {
    return this.program.columnLower.hi[index] === 0 && this.program.columnUpper.hi[index] === 0;
  }

  private wasEdited({ kind, index, side }: Bound): boolean {
    const { original } = this.options;
    if (!original || kind === "row") return false;
    const reaction = this.model.reactions[index];
    const position = indexById(original.reactions).get(reaction.id);
    const field = side === "lower" ? "lowerBound" : "upperBound";
    return position === undefined || original.reactions[position][field] !== reaction[field];
  }
}

function nutrientRank(exchange?: Exchange): number {
  const rank = USUAL_NUTRIENTS.indexOf((exchange && compoundOf(exchange.metabolite)) ?? "");
  return rank < 0 ? USUAL_NUTRIENTS.length : rank;
}

function nameOf({ id, name }: Described): string {
  return name && name !== id ? ` (${name})` : "";
}

function label(item: Described): string {
  return item.id + nameOf(item);
}
