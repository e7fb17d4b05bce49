import type { Warnings } from "./warnings.js";

/** What COBRApy and the COBRA Toolbox give a reaction that states no bound. */
export const DEFAULT_BOUND = 1000;

/** The upper bound, or the lower bound of a reversible or an irreversible reaction, where a file has none. */
export function guessBound(
  kind: "upper" | "reversible" | "irreversible",
  id: string,
  warnings: Warnings,
  size: number = DEFAULT_BOUND,
): number {
  const bound = { upper: size, reversible: -size, irreversible: 0 }[kind];
  warnings.add(
    `Reactions without ${kind === "upper" ? "an upper" : "a lower"} bound were given ${bound}`,
    id,
  );
  return bound;
}
