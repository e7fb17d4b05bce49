import { useEffect, useRef, useState } from "preact/hooks";
import type { Edit } from "../core/edits.js";
import type { Answer } from "../core/messages.js";
import type { Engine } from "./engine.js";

export interface Answers {
  readonly baseline?: Answer;
  /** While `isSolving`, this is still the answer to earlier edits. */
  readonly answer?: Answer;
  readonly failure?: string;
  readonly isSolving: boolean;
  retry(): void;
}

type Latest = Pick<Answers, "answer" | "failure"> & { readonly edits?: readonly Edit[] };

/** One solve at a time, and then that of the newest edits, so a dragged slider builds no queue. */
export function useAnswers(engine: Engine, edits: readonly Edit[]): Answers {
  const [baseline, setBaseline] = useState<Answer>();
  const [latest, setLatest] = useState<Latest>({});
  const isBusy = useRef(false);

  async function solve(): Promise<Latest> {
    try {
      if (!baseline) setBaseline(await engine.call("solve", []));
      return { edits, answer: await engine.call("solve", edits) };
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
  const { answer, failure } = latest;
  return { baseline, answer, failure, isSolving: latest.edits !== edits, retry: () => setLatest({}) };
}
