import type { Model } from "@me/model";
import { useLayoutEffect, useState } from "preact/hooks";
import { applyEdits, type Edit } from "../core/edits.js";
import type { Entry, Memory } from "./memory.js";

interface Step {
  readonly edits: readonly Edit[];
  readonly model: Model;
  readonly before?: Step;
  /** Names the drag of a slider, all of which is one step. */
  readonly gesture?: object;
}

export interface History extends Pick<Step, "edits" | "model"> {
  readonly canUndo: boolean;
  /** These tell whether the model took the change. */
  add(edits: readonly Edit[], gesture?: object): boolean;
  replace(edits: readonly Edit[]): boolean;
  undo(): void;
}

/** It begins with the edits that the tab remembers, from which one undo leads to the first ones. */
export function useHistory(
  opened: Entry & { original: Model; memory: Memory },
  refuse: (error?: unknown) => void,
): History {
  const { original, firstEdits, memory } = opened;
  const [step, setStep] = useState<Step>(() => {
    const first = { edits: firstEdits, model: applyEdits(original, firstEdits) };
    const edits = memory.editsOf(opened);
    return memory.isEdited(opened) ? { edits, model: applyEdits(original, edits), before: first } : first;
  });
  // Not in a plain effect, which a reload could outrun.
  useLayoutEffect(() => memory.keepEdits(opened, step.edits), [step]);

  function go(edits: readonly Edit[], before: Step, gesture?: object): boolean {
    try {
      setStep({ edits, model: applyEdits(original, edits), before, gesture });
      refuse(undefined);
      return true;
    } catch (error) {
      refuse(error);
      return false;
    }
  }

  return {
    edits: step.edits,
    model: step.model,
    canUndo: step.before !== undefined,
    add(edits, gesture) {
      const before = gesture && gesture === step.gesture ? (step.before ?? step) : step;
      return go([...before.edits, ...edits], before, gesture);
    },
    replace: (edits) => go(edits, step),
    undo: () => setStep((present) => present.before ?? present),
  };
}
