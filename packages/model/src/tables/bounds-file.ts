/** Bounds as a table of `reaction`, `lower` and `upper`. */
import { InputError } from "@me/lp";
import { getReaction, indexById } from "../core/lookup.js";
import type { Model } from "../core/model.js";
import { validateReaction } from "../core/validate.js";
import { type BoundChange, withBounds } from "../edits/bounds.js";
import { gridsOf } from "./cells.js";
import { atLine, hasHeader, readTable } from "./table.js";

const COLUMNS = {
  reaction: ["reaction id", "id", "rxn", "rxn id", "abbreviation"],
  lower: ["lower bound", "lb", "min", "minimum"],
  upper: ["upper bound", "ub", "max", "maximum"],
};

/** A copy of the model with the bounds in this text. An empty cell leaves its side. Errors do not name the file. */
export function withBoundsFile(model: Model, text: string, onWarning: (message: string) => void): Model {
  const grids = [...gridsOf(text)];
  const sides = (["lower", "upper"] as const).filter((side) =>
    hasHeader(grids, { columns: COLUMNS, required: ["reaction", side] }),
  );
  if (sides.length === 1)
    onWarning(`The table has no column "${sides[0] === "lower" ? "upper" : "lower"}", so those bounds stay`);
  const required = ["reaction", ...(sides.length === 1 ? sides : (["lower", "upper"] as const))] as const;
  const isData = ([id]: readonly string[]): boolean => indexById(model.reactions).has(id);
  const changes = new Map<string, BoundChange>();
  for (const row of readTable(grids, { columns: COLUMNS, required, isData }, onWarning)) {
    const [id, lower, upper] = [row.text("reaction"), row.number("lower"), row.number("upper")];
    if (id === "" && lower === undefined && upper === undefined) continue;
    atLine(row, () => {
      if (id === "") throw new InputError("The bounds have no reaction.");
      if (changes.has(id)) throw new InputError(`"${id}" is listed twice.`);
      const reaction = getReaction(model, id);
      validateReaction(model, {
        ...reaction,
        lowerBound: lower ?? reaction.lowerBound,
        upperBound: upper ?? reaction.upperBound,
      });
    });
    changes.set(id, { lower, upper });
  }
  if (changes.size === 0) throw new InputError("The file holds no bounds.");
  return withBounds(model, changes);
}
