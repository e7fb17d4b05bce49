import { InputError, type LinearProgram, ProgramBuilder, Quad, type QuadLike } from "@me/lp";
import { indexById, type Model, reactionIndex, unknownId } from "@me/model";
import { ParametricProgram, withoutCrossing } from "./parametric-program.js";

/**
 * The model's LP, at the growth rate `mu` if it is an ME model. The columns are the reactions in order,
 * and the rows are the metabolites and then the constraints.
 */
export function toProgram(model: Model, mu?: QuadLike): LinearProgram {
  if (model.growthSymbol === undefined) return buildProgram(model);
  if (mu === undefined)
    throw new InputError("An ME model is an LP only at a fixed growth rate, so give `mu`.");
  return withoutCrossing(new ParametricProgram(model).at(Quad.from(mu)));
}

/** A column holds its metabolites in the reaction's order, then its constraints. Zeros keep their place. */
function buildProgram(model: Model): LinearProgram {
  const builder = new ProgramBuilder();
  for (const { id, balance } of model.metabolites) {
    builder.addRow(id, balance?.lowerBound ?? 0, balance?.upperBound ?? 0);
  }
  const rows = indexById(model.metabolites);
  for (const { id, objectiveCoefficient, lowerBound, upperBound, metabolites } of model.reactions) {
    const column = builder.addColumn(id, objectiveCoefficient, lowerBound, upperBound);
    metabolites.forEach((coefficient, metabolite) => {
      const row = rows.get(metabolite);
      if (row === undefined) throw unknownId("metabolite", metabolite, model.metabolites);
      builder.addEntry(row, column, coefficient);
    });
  }
  for (const { id, lowerBound, upperBound, reactions } of model.constraints) {
    const row = builder.addRow(id, lowerBound, upperBound);
    for (const [reaction, coefficient] of reactions) {
      builder.addEntry(row, reactionIndex(model, reaction), coefficient);
    }
  }
  return builder.build({ name: model.id, sense: model.sense });
}
