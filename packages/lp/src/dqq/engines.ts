import { DOUBLE_KERNELS } from "../kernels/double-kernels.js";
import type { Kernels } from "../kernels/kernels.js";
import { QUAD_KERNELS } from "../kernels/quad-kernels.js";
import type { LinearProgram } from "../linear-program.js";
import type { Settings } from "../options.js";
import { hidesPoint, scalingFor } from "../simplex/magnitudes.js";
import { Simplex } from "../simplex/simplex.js";
import { StandardForm } from "../simplex/standard-form.js";
import { BasisReader } from "./basis-reader.js";

export type StepName = "D" | "Q1" | "Q2";

export interface Changes {
  costs: boolean;
  bounds: boolean;
  matrix: boolean;
  /** Rows or columns were added or removed. */
  resized: boolean;
}

/** The simplex of each step, made when first needed and kept for warm starts. */
export class Engines {
  /** By whether they are scaled. */
  private readonly forms = new Map<boolean, StandardForm>();
  private readonly simplexes = new Map<StepName, Simplex>();
  private readonly readers = new Map<StepName, BasisReader>();
  private rescalings = 0;
  /** The points to pass before the scaling may follow another. */
  private wait = 0;

  constructor(
    public program: LinearProgram,
    readonly settings: Settings,
    /** The arithmetic of the answer. */
    readonly kernels: Kernels,
    /** A point whose magnitudes the scaling may follow. */
    private typical?: Float64Array,
  ) {}

  simplex(step: StepName): Simplex {
    const settings = this.settings[step];
    const form = kept(
      this.forms,
      settings.scale,
      () => new StandardForm(this.program, settings.scale && scalingFor(this.program, this.typical)),
    );
    return kept(
      this.simplexes,
      step,
      () => new Simplex(form, step === "D" ? DOUBLE_KERNELS : QUAD_KERNELS, settings),
    );
  }

  reader(step: StepName): BasisReader {
    const { program, kernels, settings } = this;
    const { feasibilityTolerance } = settings[step === "D" && kernels.wide ? "Q1" : step];
    return kept(
      this.readers,
      step,
      () => new BasisReader(program, this.simplex(step).tableau, kernels, feasibilityTolerance),
    );
  }

  /** The reader, loaded with the solution that the step's simplex now holds. */
  read(step: StepName): BasisReader {
    return this.reader(step).load(this.program);
  }

  /** Takes a changed program. A matrix too different to keep its scaling starts everything anew. */
  update(program: LinearProgram, { costs, bounds, matrix, resized }: Changes): void {
    this.program = program;
    if (resized) this.typical = undefined;
    for (const form of this.forms.values()) {
      if (resized || (matrix && !form.loadMatrix(program))) {
        this.clear();
        return;
      }
      if (costs) form.loadCosts(program);
      if (bounds) form.loadBounds(program);
    }
  }

  /** Starts anew if the scaling hides this point from Double. One that is hidden for good costs few such starts. */
  follow(point: Float64Array): void {
    const form = this.forms.get(true);
    this.typical = point;
    if (--this.wait > 0 || !form || !hidesPoint(form.variableScale, point)) return;
    this.wait = 4 ** this.rescalings++;
    this.clear();
  }

  has(step: StepName): boolean {
    return this.simplexes.has(step);
  }

  /** Gives back the memory of every simplex. */
  clear(): void {
    for (const { tableau } of this.simplexes.values()) tableau.heap.release();
    for (const cache of [this.forms, this.simplexes, this.readers]) cache.clear();
  }
}

function kept<Key, Value>(cache: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = create();
    cache.set(key, value);
  }
  return value;
}
