/** What passes between the page and its workers. */
import type { JobProgress } from "@me/analysis";
import type { Basis, Status } from "@me/lp";
import type { Model, ModelFormat, Value } from "@me/model";
import type { Edit } from "./edits.js";
import type { Job } from "./jobs.js";

export interface Source {
  readonly name: string;
  readonly file: Blob;
}

export interface Flow {
  readonly reaction: string;
  readonly metabolite: string;
  readonly name: string;
  readonly rate: number;
}

/** Only an optimum has a value, fluxes and flows. */
export interface ShownSolution {
  readonly status: Status;
  /** The objective, or the largest growth rate of an ME model. */
  readonly value?: number;
  readonly digits?: string;
  readonly error?: number;
  /** In the order of the reactions. */
  readonly fluxes?: Float64Array;
  readonly netFluxes?: ReadonlyMap<string, number>;
  readonly uptake: readonly Flow[];
  readonly secretion: readonly Flow[];
  readonly basis?: Basis;
}

export type Shown = string | number | null;

export interface ShownTable {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Shown[])[];
}

export interface ShownSection {
  readonly title?: string;
  readonly lines: readonly string[];
  readonly table?: ShownTable;
}

/** A result, ready to show and to save. */
export interface Report {
  readonly status?: Status;
  readonly table: ShownTable;
  readonly csv: string;
  readonly svg?: string;
}

export interface Findings {
  readonly sections: readonly ShownSection[];
  readonly remedies: readonly { readonly uptakes: readonly [string, Value][]; readonly growth: number }[];
}

type Edits = readonly Edit[];

/** What a worker does with the model that it was given. */
export interface Services {
  read(): { model: Model; warnings: readonly string[] };
  solve(edits: Edits): ShownSolution;
  fluxes(edits: Edits): Report;
  proteome(edits: Edits): Report;
  limits(edits: Edits, start: Pick<ShownSolution, "basis" | "digits">): Report;
  diagnose(edits: Edits): Findings;
  write(edits: Edits, format: ModelFormat): { file: Blob; warnings: readonly string[] };
  run(edits: Edits, job: Job): Report;
}

export type Request =
  | { readonly kind: "start"; readonly source: Source; readonly script: Blob }
  | { readonly kind: "stop" }
  | { readonly kind: "call"; readonly id: number; readonly name: keyof Services; readonly values: unknown[] };

export type Reply =
  | { readonly kind: "progress"; readonly progress: JobProgress }
  | { readonly kind: "result"; readonly id: number; readonly result: unknown }
  | { readonly kind: "error"; readonly id: number; readonly message: string };
