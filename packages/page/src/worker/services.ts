import {
  fvaAsync,
  knockoutAsync,
  limits,
  type RunOptions,
  summarizeExpression,
  sweepAsync,
} from "@me/analysis";
import { InputError } from "@me/lp";
import { type Model, readModel, writeModel } from "@me/model";
import { applyEdits } from "../core/edits.js";
import { type JobName, optionsOf } from "../core/jobs.js";
import type { Services, Source } from "../core/messages.js";
import { findingsOf, reportOf } from "./reports.js";
import { Solving, shownSolution } from "./solving.js";

export type Provided = {
  [Name in keyof Services]: (
    ...values: Parameters<Services[Name]>
  ) => ReturnType<Services[Name]> | Promise<ReturnType<Services[Name]>>;
};

const RUNNERS: Record<JobName, (model: Model, options: RunOptions) => Promise<object>> = {
  fva: fvaAsync,
  knockout: knockoutAsync,
  sweep: sweepAsync,
};

export async function servicesFor({ name, file }: Source, runOptions: () => RunOptions): Promise<Provided> {
  const warnings: string[] = [];
  const original = await readModel(await file.arrayBuffer(), {
    name,
    onWarning: (text) => warnings.push(text),
  });
  const solving = new Solving(original);
  return {
    read: () => ({ model: original, warnings }),
    solve: (edits) => shownSolution(solving.solve(edits)),
    fluxes: (edits) => reportOf(solving.solve(edits).result),
    proteome(edits) {
      const { model, result, mu } = solving.solve(edits);
      if (!result.fluxes) throw new InputError("Without growth there is no proteome.");
      return reportOf(summarizeExpression(model, result.fluxes, { mu }));
    },
    limits(edits, { basis, digits }) {
      const guess = original.growthSymbol === undefined ? undefined : digits;
      return reportOf(limits(applyEdits(original, edits), { original, basis, guess }));
    },
    diagnose: (edits) => findingsOf(applyEdits(original, edits), original),
    async write(edits, format) {
      const written = await writeModel(applyEdits(original, edits), format);
      const content = "text" in written ? written.text : new Uint8Array(written.bytes);
      return { file: new Blob([content]), warnings: written.warnings };
    },
    async run(edits, job) {
      const model = applyEdits(original, edits);
      const found = await RUNNERS[job.analysis](model, { ...optionsOf(job), ...runOptions() });
      return reportOf(found, { model });
    },
  };
}
