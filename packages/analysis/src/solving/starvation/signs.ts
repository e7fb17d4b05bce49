/** A model with every number replaced by what is known of it at all positive growth rates. */
import { type Bounded, indexById, type Model, reactionIndex, type Value } from "@me/model";
import { type Behaviour, behavioursIn } from "./powers.js";

export const RISES = 1;
export const FALLS = 2;

export interface SignedColumn {
  readonly rows: readonly number[];
  readonly entries: readonly Behaviour[];
  /** `RISES` and `FALLS`, for the directions that its bounds may allow. */
  readonly ways: number;
  /** Whether its bounds exclude zero at every rate. */
  readonly isForced: boolean;
}

/** Every row sums to zero. The reactions come first, and then a slack column for each row with other bounds. */
export interface SignedNetwork {
  readonly rowCount: number;
  readonly columns: readonly SignedColumn[];
}

export function signedNetwork(model: Model): SignedNetwork {
  const { reactions, metabolites, constraints } = model;
  const behaviour = behavioursIn(model);
  const columnWithin = ({ lowerBound, upperBound }: Bounded) => {
    const [lower, upper] = [behaviour(lowerBound).sign, behaviour(upperBound).sign];
    const ways = (upper <= 0 ? 0 : RISES) | (lower >= 0 ? 0 : FALLS);
    return { rows: [] as number[], entries: [] as Behaviour[], ways, isForced: lower > 0 || upper < 0 };
  };
  const columns = reactions.map(columnWithin);
  const enter = (row: number, column: number, value: Value): void => {
    const entry = behaviour(value);
    if (entry.sign === 0) return;
    columns[column].rows.push(row);
    columns[column].entries.push(entry);
  };
  const rowOf = indexById(metabolites);
  for (const [column, reaction] of reactions.entries()) {
    reaction.metabolites.forEach((value, id) => void enter(rowOf.get(id) ?? 0, column, value));
  }
  for (const [number, constraint] of constraints.entries()) {
    for (const [id, value] of constraint.reactions)
      enter(metabolites.length + number, reactionIndex(model, id), value);
  }
  const rowBounds = [...metabolites.map(({ balance }) => balance), ...constraints];
  for (const [row, bounds] of rowBounds.entries()) {
    if (bounds) enter(row, columns.push(columnWithin(bounds)) - 1, -1);
  }
  return { rowCount: rowBounds.length, columns };
}
