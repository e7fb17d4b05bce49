import { useEffect, useRef, useState } from "preact/hooks";
import type { Edit } from "../core/edits.js";
import type { ShownSolution } from "../core/messages.js";
import type { Engine } from "./engine.js";

export interface Solutions {
  readonly baseline?: ShownSolution;
  /** While `isSolving`, this is still the solution for earlier edits. */
  readonly solution?: ShownSolution;
  readonly failure?: string;
  readonly isSolving: boolean;
  retry(): void;
}

type Latest = Pick<Solutions, "solution" | "failure"> & { readonly edits?: readonly Edit[] };

/** One solve at a time, and then that of the newest edits, so a dragged slider builds no queue. */
export function useSolutions(engine: Engine, edits: readonly Edit[]): Solutions {
  const [baseline, setBaseline] = useState<ShownSolution>();
  const [latest, setLatest] = useState<Latest>({});
  const isBusy = useRef(false);

  async function solve(): Promise<Latest> {
    try {
      if (!baseline) setBaseline(await engine.call("solve", []));
      return { edits, solution: await engine.call("solve", edits) };
    } catch (error) {
      return { edits, failure: (error as Error).message };
    }
  }

  // Not in an effect, which would wait for the next frame.
  if (!isBusy.current && latest.edits !== edits) {
    isBusy.current = true;
    solve().then((solved) => {
      isBusy.current = false;
      setLatest(solved);
    });
  }
  useEffect(() => () => engine.end(), [engine]);
  const { solution, failure } = latest;
  return { baseline, solution, failure, isSolving: latest.edits !== edits, retry: () => setLatest({}) };
}
