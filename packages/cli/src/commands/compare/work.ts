/** The command's comparison reads each file on the thread that solves it, which the library cannot do. */
import compare, {
  type CompareOptions,
  type ComparisonRow,
  comparisonRow,
} from "@me/analysis/accuracy/compare/compare.analysis";
import { InputError } from "@me/lp";
import type { EditArguments } from "../../input/load-model.js";
import { loadProgram } from "../../input/load-program.js";
import type { Listener } from "../../session/session.js";
import type { Source } from "./sources.js";

export interface CompareSetup {
  readonly sources: readonly Source[];
  readonly edits: EditArguments;
  readonly files: Listener["files"];
}

/** A row, or the reason why the file gave none, with all that was said while it was read. */
export interface Compared {
  readonly task: number;
  readonly row: ComparisonRow | null;
  readonly refusal?: string;
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
}

async function* solve(
  { sources, edits, files }: CompareSetup,
  tasks: Iterable<number>,
  options: CompareOptions,
): AsyncIterable<Compared> {
  for (const task of tasks) {
    const { path, label } = sources[task];
    const warnings: string[] = [];
    const notes: string[] = [];
    const listener: Listener = {
      files,
      warn: (message) => warnings.push(message),
      note: (message) => notes.push(message),
      // The main thread has protected every source before the work began.
      protect: () => {},
    };
    try {
      const program = await loadProgram(path, edits, listener);
      yield { task, row: { ...comparisonRow(program, options), model: label }, warnings, notes };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      yield { task, row: null, refusal: error.message, warnings, notes };
    }
  }
}

export default { ...compare, name: "compare-files", solve };
