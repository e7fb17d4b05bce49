import { DOUBLE_KERNELS } from "../kernels/double-kernels.js";
import type { Kernels } from "../kernels/kernels.js";
import { QUAD_KERNELS } from "../kernels/quad-kernels.js";
import type { LinearProgram } from "../linear-program.js";
import type { Settings } from "../options.js";
import { Simplex } from "../simplex/simplex.js";
import { StandardForm } from "../simplex/standard-form.js";
import { BasisReader } from "./basis-reader.js";

export type StepName = "D" | "Q1" | "Q2";

export interface Engine {
  readonly simplex: Simplex;
  /** In the precision of the answer. */
  readonly reader: BasisReader;
}

/** The simplex of each step for one matrix, made when first needed and kept for warm starts. */
export class Engines {
  private readonly forms = new Map<boolean, StandardForm>();
  private readonly engines = new Map<StepName, Engine>();

  /** The owner may change the costs and bounds of `program`, and then calls `reload`. */
  constructor(
    public program: LinearProgram,
    readonly settings: Settings,
    readonly arithmetic: Kernels,
  ) {}

  get(step: StepName): Engine {
    const engine = this.engines.get(step) ?? this.create(step);
    this.engines.set(step, engine);
    return engine;
  }

  reload(costs: boolean, bounds: boolean): void {
    for (const form of this.forms.values()) {
      if (costs) form.loadCosts(this.program);
      if (bounds) form.loadBounds(this.program);
    }
  }

  private create(step: StepName): Engine {
    const settings = this.settings[step];
    const form = this.forms.get(settings.scale) ?? new StandardForm(this.program, settings.scale);
    this.forms.set(settings.scale, form);
    const simplex = new Simplex(form, step === "D" ? DOUBLE_KERNELS : QUAD_KERNELS, settings);
    const { feasibilityTolerance } = step === "D" && this.arithmetic.wide ? this.settings.Q1 : settings;
    return { simplex, reader: new BasisReader(simplex.tableau, this.arithmetic, feasibilityTolerance) };
  }
}
