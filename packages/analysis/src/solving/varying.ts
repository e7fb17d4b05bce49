import { isLongDecimal, Quad, QuadArray } from "@me/lp";
import {
  type Expression,
  evaluateExpression,
  expressionOf,
  isExpression,
  type Model,
  type Value,
} from "@me/model";

/** A vector in which some entries are expressions. Each distinct one is evaluated once at a growth rate. */
export class VaryingVector {
  /** By entry, in rising order: the decimals that have more digits than a Quad gives back. */
  readonly longDecimals = new Map<number, string>();
  private readonly fixed: QuadArray;
  /** The entries that vary, and for each the number of its expression. */
  private readonly places: number[] = [];
  private readonly sources: number[] = [];
  private readonly texts: string[] = [];
  private readonly expressions: Expression[];

  constructor(model: Model, values: readonly Value[]) {
    this.fixed = QuadArray.zeros(values.length);
    const numbers = new Map<string, number>();
    for (let place = 0; place < values.length; place++) {
      const value = values[place];
      if (Number.isSafeInteger(value)) {
        this.fixed.hi[place] = Number(value) + 0;
      } else if (isExpression(value)) {
        if (!numbers.has(value)) numbers.set(value, this.texts.push(value) - 1);
        this.places.push(place);
        this.sources.push(numbers.get(value) ?? 0);
      } else {
        this.fixed.set(place, Quad.from(value));
        if (isLongDecimal(value)) this.longDecimals.set(place, value);
      }
    }
    this.expressions = this.texts.map((text) => expressionOf(model, text));
  }

  /** The vector at `mu`, or else an expression that has no value there. */
  at(mu: Quad): QuadArray | string {
    const { places, sources, expressions } = this;
    const results = QuadArray.zeros(expressions.length);
    for (let source = 0; source < expressions.length; source++) {
      results.set(source, evaluateExpression(expressions[source], mu));
      if (Number.isNaN(results.hi[source])) return this.texts[source];
    }
    const vector = this.fixed.slice();
    for (let entry = 0; entry < places.length; entry++) {
      vector.hi[places[entry]] = results.hi[sources[entry]];
      vector.lo[places[entry]] = results.lo[sources[entry]];
    }
    return vector;
  }
}
