import type { Match } from "@me/analysis";
import { type Exchange, indexById, type Model, type ObjectiveKind, opposite, type Value } from "@me/model";
import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import type { Edit } from "../core/edits.js";
import type { ShownSolution } from "../core/messages.js";
import { Ended, type Engine } from "./engine.js";
import type { History } from "./history.js";
import type { Entry, Memory } from "./memory.js";
import type { Solutions } from "./solutions.js";

export type Item = Pick<Match, "kind" | "id">;

export interface Opened extends Entry {
  readonly original: Model;
  readonly warnings: readonly string[];
  readonly solver: Engine;
  readonly memory: Memory;
  /** The earlier models that there is a way back to. */
  readonly setAside: readonly Entry[];
}

export interface Notice {
  readonly kind: "error" | "note";
  readonly text: string;
}

/** What all parts of the page know of the open model. */
export interface Workspace extends Opened, History, Solutions {
  readonly isMeModel: boolean;
  /** For an ME model it is growth, whatever the objective. */
  readonly objectiveKind: ObjectiveKind;
  readonly exchanges: readonly Exchange[];
  /** For slow questions, which must not hold up the solve of the next edit. */
  readonly adviser: Engine;
  show(item: Item): void;
  notify(notice: Notice): void;
  command(words: readonly string[], edits?: readonly Edit[]): string;
}

export const WorkspaceContext = createContext<Workspace | undefined>(undefined);

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error("No model is open.");
  return workspace;
}

export function errorNotice(error: unknown): Notice {
  return { kind: "error", text: error instanceof Error ? error.message : String(error) };
}

export function uptakeEdit({ reaction: { id }, uptakeSign }: Exchange, limit: Value): Edit {
  return uptakeSign > 0 ? { kind: "bound", id, upper: limit } : { kind: "bound", id, lower: opposite(limit) };
}

/** The flux of a reaction, or the net flux of an ME model's metabolic reaction. */
export function fluxOf(original: Model, solution: ShownSolution | undefined, id: string): number | undefined {
  const column = indexById(original.reactions).get(id);
  return column === undefined ? solution?.netFluxes?.get(id) : solution?.fluxes?.[column];
}

const SETTLE_MILLISECONDS = 150;

/** Asks once the solution has stood for a moment, and forgets the reply when the solution changes. */
export function useFollowUp<Result>(
  ask: () => Promise<Result>,
  abandon?: () => void,
): { result?: Result; failure?: string } {
  const { solution, isSolving } = useWorkspace();
  const [state, setState] = useState<{ to?: ShownSolution; result?: Result; failure?: string }>({});
  useEffect(() => {
    if (isSolving) return undefined;
    const timer = setTimeout(() => {
      ask().then(
        (result) => setState({ to: solution, result }),
        (error) => error instanceof Ended || setState({ to: solution, failure: error.message }),
      );
    }, SETTLE_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      abandon?.();
    };
  }, [solution, isSolving]);
  return state.to === solution && !isSolving ? state : {};
}
