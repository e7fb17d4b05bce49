/** Why a model is infeasible or unbounded, in the terms of its reactions and metabolites. */
import type { Limits, LinearProgram, QuadArray, QuadLike, Solution } from "@me/lp";
import { type Described, type Exchange, findExchanges, indexById, listSome, type Model } from "@me/model";
import { toProgram } from "../program.js";
import { type Conflict, findConflict } from "./conflict.js";
import { boundLines, inequality } from "./explain-program.js";
import { type Bound, excludesZero } from "./proof.js";
import { columnsOfRay, rowsOfConflict } from "./relevance.js";

export interface ExplainOptions extends Limits {
  /** The growth rate at which an ME model was solved. */
  readonly mu?: QuadLike;
  /** The model before it was edited. Of hundreds of closed reactions, those closed since are named. */
  readonly original?: Model;
}

/** Up to this many zero bounds are the whole story, and each gets its own line. */
const FEW_ZERO_BOUNDS = 5;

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
    const conflict = findConflict(this.program, farkas, { ...this.options, basis, isSuspect });
    const zeroBounds = conflict.background.filter(({ kind }) => kind === "column");
    const isSmall = zeroBounds.length <= FEW_ZERO_BOUNDS;
    const lines = [...conflict.bounds, ...(isSmall ? zeroBounds : [])].map((bound) => this.describe(bound));
    // With nothing but forced fluxes to show, what is closed is the other half of the conflict.
    if (!isSmall && conflict.bounds.every(excludesZero)) lines.push(...this.closedLines(zeroBounds));
    return [...boundLines(conflict, lines), ...this.rowLines(conflict)];
  }

  private closedLines(zeroBounds: readonly Bound[]): string[] {
    const idOf = (bound: Bound): string => this.itemOf(bound).id;
    const uptakes = zeroBounds.filter((bound) => this.limitsUptake(bound));
    uptakes.sort((a, b) => obscurity(this.itemOf(a)) - obscurity(this.itemOf(b)));
    const shut = zeroBounds.filter((bound) => !this.limitsUptake(bound) && this.isShut(bound));
    return [uptakes, shut]
      .filter((group) => group.length > 0)
      .map(([first, ...rest]) => {
        const others = rest.length > 0 ? `; likewise ${listSome(rest.map(idOf), 3)}` : "";
        return this.describe(first) + others;
      });
  }

  private rowLines(conflict: Conflict): string[] {
    const rows = rowsOfConflict(this.program, conflict);
    const names = (chosen: readonly number[]): string =>
      listSome(
        chosen.map((index) => label(this.itemOf({ kind: "row", index }))),
        3,
      );
    const balances = rows.filter((row) => row < this.model.metabolites.length);
    const constraints = rows.filter((row) => row >= this.model.metabolites.length);
    return [
      ...(balances.length > 0 ? [`Metabolites that cannot all be balanced: ${names(balances)}.`] : []),
      ...(constraints.length > 0 ? [`Constraints involved: ${names(constraints)}.`] : []),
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
    return kind === "column"
      ? reactions[index]
      : (metabolites[index] ?? constraints[index - metabolites.length]);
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

/** A guess at which closed uptake is missed: glucose is the usual food, and common nutrients have short ids. */
function obscurity({ id, name = "" }: Described): number {
  return /(?:^|_)glc(?:$|[_([-])/i.test(id) || /^(?:D-)?glucose (?:exchange|uptake)/i.test(name)
    ? 0
    : id.length;
}

function nameOf({ id, name }: Described): string {
  return name && name !== id ? ` (${name})` : "";
}

function label(item: Described): string {
  return item.id + nameOf(item);
}
