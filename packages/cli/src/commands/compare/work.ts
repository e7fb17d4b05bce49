import { comparePrecisions } from "@me/analysis";
import { InputError, type Limits, type Settings } from "@me/lp";
import type { Row } from "@me/report";
import type { EditArguments } from "../../input/load-model.js";
import { loadProgram } from "../../input/load-program.js";
import type { WorkContext } from "../../pool/works.js";
import type { Listener } from "../../session/session.js";
import { objectiveOf } from "../shared/solution-report.js";
import type { Source } from "./sources.js";

export interface CompareSetup {
  readonly sources: readonly Source[];
  readonly edits: EditArguments;
  readonly settings?: Settings;
}

/** A row, or the reason why the file gave none, with all that was said while it was read. */
export interface Compared {
  readonly index: number;
  readonly row: Row | null;
  readonly refusal?: string;
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

export async function* work(setup: CompareSetup, { claims, limits }: WorkContext): AsyncIterable<Compared> {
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
): Promise<Row> {
  const program = await loadProgram(path, edits, listener);
  const { double, quad, difference } = comparePrecisions(program, { ...limits(), settings });
  const cells = [double, quad].flatMap((solution) => [
    solution.status,
    solution.status === "limit" ? null : objectiveOf(program, solution),
  ]);
  return [label, ...cells, difference ?? null];
}
