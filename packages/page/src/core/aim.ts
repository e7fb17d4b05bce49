import { type Model, type ObjectiveKind, objectiveKind } from "@me/model";

/** What the page's answer is. For an ME model it is the largest growth rate, whatever the objective. */
export function aimOf(model: Model): ObjectiveKind {
  return model.growthSymbol === undefined ? objectiveKind(model) : "growth";
}
