/** A user's function, evaluated with care, and its curvature from differences of its gradient. */
import { InputError } from "../input-error.js";
import type { LinearProgram } from "../linear-program.js";
import { Quad, type QuadLike } from "../quad/quad.js";
import type { QuadArray } from "../quad/quad-array.js";
import type { SmoothFunction } from "./nonlinear-program.js";

/** In Quad, a difference over so short a step has nine digits, and still seven if the function works in Double. */
const NUDGE = 2 ** -30;
/** A variable smaller than this is nudged as if it were this large. */
const SMALLEST_SIZE = 2 ** -10;
/** How far a derivative may be from the slope of the values, as a share of both. */
const SLOPE_TOLERANCE = 1e-4;
const VALUE_NOISE = 1e-14;

/** Thrown where a function or its gradient has no finite value. */
export class NoValue extends InputError {}

export interface Tangent {
  readonly value: Quad;
  readonly gradient: readonly Quad[];
}

export class Smooth {
  readonly variables: readonly number[];

  constructor(
    private readonly given: SmoothFunction,
    private readonly label: string,
    private readonly program: LinearProgram,
  ) {
    const { length } = program.cost;
    this.variables = given.variables ?? [...program.cost.hi.keys()];
    const stray = this.variables.find(
      (column) => !Number.isInteger(column) || column < 0 || column >= length,
    );
    if (stray !== undefined)
      throw new InputError(`${label} depends on column ${stray}, and there are ${length}.`);
    if (new Set(this.variables).size < this.variables.length)
      throw new InputError(`${label} lists a variable twice.`);
    if (typeof given.value !== "function" || typeof given.gradient !== "function") {
      throw new InputError(`${label} needs the functions \`value\` and \`gradient\`.`);
    }
  }

  at(point: QuadArray): Tangent {
    const x = this.variables.map((column) => point.get(column));
    return { value: this.valueAt(x), gradient: this.gradientAt(x) };
  }

  /** Visits the second derivatives, each pair of variables in both orders. */
  curvature(
    point: QuadArray,
    { gradient }: Tangent,
    visit: (row: number, column: number, value: number) => void,
  ): void {
    this.nudgeEach(point, (x, place, step) => {
      for (const [other, slope] of this.gradientAt(x).entries()) {
        const change = slope.minus(gradient[other]).hi;
        if (change !== 0) visit(this.variables[other], this.variables[place], change / step);
      }
    });
  }

  /** Throws unless the change of the value over each nudge is the mean of the derivatives at its ends. */
  checkGradient(point: QuadArray, { value, gradient }: Tangent): void {
    this.nudgeEach(point, (x, place, step) => {
      const [here, there] = [gradient[place].hi, this.gradientAt(x)[place].hi];
      const slope = this.valueAt(x).minus(value).hi / step;
      const noise = (VALUE_NOISE * (Math.abs(value.hi) + this.termsOf(x, gradient))) / Math.abs(step);
      const allowed = SLOPE_TOLERANCE * (Math.abs(here) + Math.abs(slope)) + Math.abs(there - here) + noise;
      if (Math.abs(slope - (here + there) / 2) <= allowed) return;
      throw new InputError(
        `${this.label} has a wrong derivative by ${this.nameOf(place)}: \`gradient\` gives ${here.toPrecision(6)}, ` +
          `and \`value\` changes at ${slope.toPrecision(6)}, at ${this.spell(x)}.`,
      );
    });
  }

  private termsOf(x: readonly Quad[], gradient: readonly Quad[]): number {
    return x.reduce((sum, { hi }, place) => sum + Math.abs(hi * gradient[place].hi), 0);
  }

  /** Each step stays within the bounds, and turns round if the function ends on that side. */
  private nudgeEach(
    point: QuadArray,
    visit: (x: readonly Quad[], place: number, step: number) => void,
  ): void {
    const { columnLower, columnUpper } = this.program;
    const x = this.variables.map((column) => point.get(column));
    for (const [place, column] of this.variables.entries()) {
      const here = x[place];
      const size = NUDGE * 2 ** Math.ceil(Math.log2(Math.max(Math.abs(here.hi), SMALLEST_SIZE)));
      for (const step of [size, -size]) {
        if (here.hi + step > columnUpper.hi[column] || here.hi + step < columnLower.hi[column]) continue;
        try {
          visit(x.with(place, here.plus(new Quad(step, 0))), place, step);
          break;
        } catch (error) {
          if (!(error instanceof NoValue)) throw error;
        }
      }
    }
  }

  private valueAt(x: readonly Quad[]): Quad {
    return this.finite(x, "value", () => [this.given.value(x)])[0];
  }

  private gradientAt(x: readonly Quad[]): Quad[] {
    const gradient = this.finite(x, "derivative", () => Array.from(this.given.gradient(x)));
    if (gradient.length === x.length) return gradient;
    throw new InputError(`${this.label} has ${x.length} variables, and a gradient of ${gradient.length}.`);
  }

  private finite(x: readonly Quad[], what: string, compute: () => QuadLike[]): Quad[] {
    let cause: unknown;
    try {
      const values = compute().map((value) => Quad.from(value));
      if (values.every(({ hi, lo }) => Number.isFinite(hi + lo))) return values;
    } catch (error) {
      cause = error;
    }
    const detail = cause instanceof Error ? ` (${cause.message})` : "";
    throw new NoValue(`${this.label} has no finite ${what} at ${this.spell(x)}${detail}.`, { cause });
  }

  private nameOf(place: number): string {
    return this.program.columnNames[this.variables[place]] || `column ${this.variables[place]}`;
  }

  private spell(x: readonly Quad[]): string {
    const shown = x
      .slice(0, 5)
      .map(({ hi }, place) => `${this.nameOf(place)} = ${Number(hi.toPrecision(6))}`);
    return shown.join(", ") + (x.length > shown.length ? ", ..." : "");
  }
}
