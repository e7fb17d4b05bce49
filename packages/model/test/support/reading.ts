import { readModel } from "../../src/index.js";

export async function read(source) {
  const warnings = [];
  const model = await readModel(source, { onWarning: (message) => warnings.push(message) });
  return { model, warnings };
}

/** What the LP of a model is made of, in a form that is short to write down. */
export function programOf({ sense, metabolites, reactions, constraints }) {
  const bounds = ({ lowerBound, upperBound } = { lowerBound: 0, upperBound: 0 }) => [lowerBound, upperBound];
  return {
    sense,
    rows: metabolites.map(({ id, balance }) => [id, ...bounds(balance)]),
    columns: reactions.map((item) => [
      item.id,
      ...bounds(item),
      item.objectiveCoefficient,
      Object.fromEntries(item.metabolites),
    ]),
    constraints: constraints.map((item) => [item.id, ...bounds(item), Object.fromEntries(item.reactions)]),
  };
}
