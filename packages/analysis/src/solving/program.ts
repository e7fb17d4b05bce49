import { InputError, type LinearProgram, Quad, type QuadLike } from "@me/lp";
import { isMeModel, type Model } from "@me/model";
import { matrixOf, ParametricProgram, withoutCrossing } from "./parametric-program.js";

/**
 * The model's LP, at the growth rate `mu` if it is an ME model. The columns are the reactions in order,
 * and the rows are the metabolites and then the constraints.
 */
export function toProgram(model: Model, mu?: QuadLike): LinearProgram {
  if (!isMeModel(model)) return new ParametricProgram(model, matrixOf(model)).at(Quad.ZERO);
  if (mu === undefined)
    throw new InputError(
      "An ME model is an LP only at a fixed growth rate, so give --mu (`mu` in a script).",
    );
  return withoutCrossing(new ParametricProgram(model).at(Quad.from(mu)));
}
