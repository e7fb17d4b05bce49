/** The user's changes to a model, as plain data. */
import {
  type Model,
  reactionsLostWith,
  type Value,
  withBounds,
  withObjective,
  withoutGenes,
  withoutReactions,
  withSense,
} from "@me/model";

export type BoundEdit = {
  readonly kind: "bound";
  readonly id: string;
  readonly lower?: Value;
  readonly upper?: Value;
};

export type Edit =
  | BoundEdit
  | { readonly kind: "gene"; readonly id: string }
  | { readonly kind: "objective"; readonly id: string }
  | { readonly kind: "sense"; readonly sense: Model["sense"] };

export function deletedGenes(edits: readonly Edit[]): string[] {
  return edits.flatMap((edit) => (edit.kind === "gene" ? [edit.id] : []));
}

/** In order, so the last edit of a reaction counts. A deletion closes what it loses together with the earlier ones. */
export function applyEdits(original: Model, edits: readonly Edit[]): Model {
  const genes: string[] = [];
  const lost = new Set<number>();
  const edited = edits.reduce((model, edit) => {
    if (edit.kind === "bound") return withBounds(model, edit.id, { lower: edit.lower, upper: edit.upper });
    if (edit.kind === "objective") return withObjective(model, edit.id);
    if (edit.kind === "sense") return withSense(model, edit.sense);
    genes.push(edit.id);
    const columns = reactionsLostWith(original, genes).filter((column) => !lost.has(column));
    for (const column of columns) lost.add(column);
    return withoutReactions(
      model,
      columns.map((column) => original.reactions[column].id),
    );
  }, original);
  // `withoutGenes` on each step's model would parse all the rules again at every move of a slider.
  return genes.length === 0 ? edited : { ...edited, genes: withoutGenes(original, genes).genes };
}

/** What turns the bounds of one model into those of another with the same reactions. */
export function boundEdits(from: Model, to: Model): BoundEdit[] {
  return to.reactions.flatMap(({ id, lowerBound, upperBound }, column): BoundEdit[] => {
    const lower = lowerBound === from.reactions[column].lowerBound ? undefined : valueText(lowerBound);
    const upper = upperBound === from.reactions[column].upperBound ? undefined : valueText(upperBound);
    return lower === undefined && upper === undefined ? [] : [{ kind: "bound", id, lower, upper }];
  });
}

/** A bound as the command line spells it, which JSON can hold too. */
export function valueText(value: Value): string {
  return value === Infinity ? "inf" : value === -Infinity ? "-inf" : String(value);
}

export function editText(edit: Edit): string {
  if (edit.kind === "gene") return `Delete ${edit.id}`;
  if (edit.kind === "objective") return `Objective ${edit.id}`;
  if (edit.kind === "sense") return edit.sense === "maximize" ? "Maximise" : "Minimise";
  const [lower, upper] = [edit.lower, edit.upper].map((side) => (side === undefined ? "" : valueText(side)));
  if (lower && upper) return lower === upper ? `${edit.id} = ${lower}` : `${lower} ≤ ${edit.id} ≤ ${upper}`;
  return lower ? `${edit.id} ≥ ${lower}` : `${edit.id} ≤ ${upper}`;
}
