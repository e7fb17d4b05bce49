import type { ComparisonRow } from "@me/analysis";
import { comparisonRow } from "@me/analysis/jobs/compare";
import { defineWorks, type WorkContext } from "@me/analysis/runner";
import { InputError, type Limits, type Settings } from "@me/lp";
import type { EditArguments } from "../../input/load-model.js";
import { loadProgram } from "../../input/load-program.js";
import type { Listener } from "../../session/session.js";
import type { Source } from "./sources.js";

export interface CompareSetup {
  readonly sources: readonly Source[];
  readonly edits: EditArguments;
  readonly settings?: Settings;
}

/** A row, or the reason why the file gave none, with all that was said while it was read. */
export interface Compared {
  readonly index: number;
  readonly row: ComparisonRow | null;
  readonly refusal?: string;
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

export const works = defineWorks("compare-files", { files: compareFiles });

async function* compareFiles(setup: CompareSetup, { claims, limits }: WorkContext): AsyncIterable<Compared> {
  for (const index of claims.walk()) {
    const warnings: string[] = [];
    const notes: string[] = [];
    const listener: Listener = {
      warn: (message) => warnings.push(message),
      note: (message) => notes.push(message),
      // The main thread has protected every source before the work began.
      protect: () => {},
    };
    try {
      yield { index, row: await compareFile(setup.sources[index], setup, listener, limits), warnings, notes };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      yield { index, row: null, refusal: error.message, warnings, notes };
    }
  }
}

async function compareFile(
  { path, label }: Source,
  { edits, settings }: CompareSetup,
  listener: Listener,
  limits: () => Limits,
): Promise<ComparisonRow> {
  const program = await loadProgram(path, edits, listener);
  return { ...comparisonRow(program, { ...limits(), settings }), model: label };
}
