/** The bounds that an edit has tightened, which are the first suspects when a model stops growing. */
import type { LinearProgram, Quad } from "@me/lp";
import { indexById, type Model, valueAt } from "@me/model";
import type { Opening } from "./metabolism.js";

export interface BoundEdit {
  /** `ID.lb` or `ID.ub`. */
  readonly id: string;
  readonly value: Quad;
  /** The bound in the model before it was edited. */
  readonly original: Quad;
}

export interface Tightening extends BoundEdit, Opening {
  readonly side: "lowerBound" | "upperBound";
}

/** `forward` and `backward` tell which direction the reaction has lost by it, if any. */
export function tightenings(model: Model, unedited: Model | undefined, mu: Quad | undefined): Tightening[] {
  const earlier = indexById(unedited?.reactions ?? []);
  return model.reactions.flatMap((reaction, column) => {
    const old = unedited?.reactions[earlier.get(reaction.id) ?? -1];
    if (!old || old === reaction) return [];
    return (["lowerBound", "upperBound"] as const).flatMap((side): Tightening[] => {
      const [value, original] = [reaction, old].map((item) => valueAt(model, item[side], mu));
      const [way, suffix] = side === "upperBound" ? [1, "ub"] : [-1, "lb"];
      if (way * value.compare(original) >= 0) return [];
      const closes = way * original.hi > 0 && way * value.hi <= 0;
      const lost = { forward: closes && way > 0, backward: closes && way < 0 };
      return [{ id: `${reaction.id}.${suffix}`, value, original, column, side, ...lost }];
    });
  });
}

/** The LP with these bounds as they were. */
export function restored(program: LinearProgram, changes: readonly Tightening[]): LinearProgram {
  const [columnLower, columnUpper] = [program.columnLower.slice(), program.columnUpper.slice()];
  for (const { column, side, original } of changes)
    (side === "upperBound" ? columnUpper : columnLower).set(column, original);
  return { ...program, columnLower, columnUpper };
}
