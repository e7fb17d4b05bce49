import type { Basis } from "./basis.js";
import type { QuadArray } from "./quad/quad-array.js";

export type Precision = "quad" | "double";

/** The settings of one step: a column of Table 1 in Ma et al. (2017). */
export interface StepSettings {
  readonly scale: boolean;
  readonly feasibilityTolerance: number;
  readonly optimalityTolerance: number;
  /** The largest multiplier that the LU factorisation allows. */
  readonly factorTolerance: number;
}

export interface Settings {
  readonly presolve: boolean;
  /** Whether refinement with the Double factors may stand in for a Quad factorisation. */
  readonly refine: boolean;
  readonly D: StepSettings;
  readonly Q1: StepSettings;
  readonly Q2: StepSettings;
}

export const DEFAULT_SETTINGS: Settings = {
  presolve: true,
  refine: true,
  D: { scale: true, feasibilityTolerance: 1e-9, optimalityTolerance: 1e-9, factorTolerance: 10 },
  Q1: { scale: true, feasibilityTolerance: 1e-24, optimalityTolerance: 1e-24, factorTolerance: 10 },
  Q2: { scale: false, feasibilityTolerance: 1e-22, optimalityTolerance: 1e-22, factorTolerance: 5 },
};

/** The settings of the paper. An answer must still pass the same check to be called optimal. */
export const MINOS_SETTINGS: Settings = {
  presolve: false,
  refine: false,
  D: { scale: true, feasibilityTolerance: 1e-7, optimalityTolerance: 1e-7, factorTolerance: 1.9 },
  Q1: { scale: true, feasibilityTolerance: 1e-15, optimalityTolerance: 1e-15, factorTolerance: 10 },
  Q2: { scale: false, feasibilityTolerance: 1e-15, optimalityTolerance: 1e-15, factorTolerance: 5 },
};

export interface Progress {
  readonly step: string;
  /** Since the solve began, over all its steps. */
  readonly iterations: number;
  readonly seconds: number;
}

/** What ends a solve early, with status `limit`, and who hears of its progress. */
export interface Limits {
  /** In seconds. */
  readonly timeLimit?: number;
  readonly iterationLimit?: number;
  /** An `AbortSignal` will do. It is read every few iterations, so a getter may watch shared memory. */
  readonly signal?: { readonly aborted: boolean };
  /** Called about ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface SolverOptions {
  /** `quad`, the default, is the whole DQQ procedure; `double` is step D alone. */
  readonly precision?: Precision;
  readonly settings?: Settings;
  /** Where to start. A singular or incomplete basis is repaired. */
  readonly basis?: Basis;
  /** A solution of a similar program. Scaling by its magnitudes lets Double solve a multiscale one. */
  readonly typical?: QuadArray;
  /** False leaves `steps` empty. That spares measuring Double's own answer, which counts in a run of short solves. */
  readonly reportSteps?: boolean;
}
