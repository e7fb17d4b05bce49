import { InputError, type LinearProgram, ProgramBuilder, type QuadLike } from "@me/lp";
import { indexById, type Model, reactionIndex, unknownId, type Value } from "@me/model";

/**
 * The model's LP, at the growth rate `mu` if it is an ME model. The columns are the reactions in order,
 * and the rows are the metabolites and then the constraints.
 */
export function toProgram(model: Model, mu?: QuadLike): LinearProgram {
  if (model.growthSymbol === undefined) return buildProgram(model, (value) => value);
  throw new InputError(`An ME model is an LP only at a fixed growth rate (${mu}).`);
}

/** A column holds its metabolites in the reaction's order, then its constraints. Zeros keep their place. */
export function buildProgram(model: Model, evaluate: (value: Value) => QuadLike): LinearProgram {
  const builder = new ProgramBuilder();
  for (const { id, balance } of model.metabolites) {
    builder.addRow(id, evaluate(balance?.lowerBound ?? 0), evaluate(balance?.upperBound ?? 0));
  }
  const rows = indexById(model.metabolites);
  for (const { id, objectiveCoefficient, lowerBound, upperBound, metabolites } of model.reactions) {
    const cost = evaluate(objectiveCoefficient);
    const column = builder.addColumn(id, cost, evaluate(lowerBound), evaluate(upperBound));
    metabolites.forEach((coefficient, metabolite) => {
      const row = rows.get(metabolite);
      if (row === undefined) throw unknownId("metabolite", metabolite, model.metabolites);
      builder.addEntry(row, column, evaluate(coefficient));
    });
  }
  for (const { id, lowerBound, upperBound, reactions } of model.constraints) {
    const row = builder.addRow(id, evaluate(lowerBound), evaluate(upperBound));
    for (const [reaction, coefficient] of reactions) {
      builder.addEntry(row, reactionIndex(model, reaction), evaluate(coefficient));
    }
  }
  return builder.build({ name: model.id, sense: model.sense });
}
