/** What the jobs of all screens of deletions share. */
import { InputError, type Quad } from "@me/lp";
import { deletedGenes, isZero, type ObjectiveKind, reactionsOfGene } from "@me/model";
import type { Job } from "../running/job.js";
import { deletionCount, type KnockoutPlan, wildTypeOf } from "./knockout-plan.js";

/** What the rows of a screen are about. */
export interface ScreenSubject {
  readonly objectiveKind: ObjectiveKind;
  /** The growth rate of an ME model, if it was fixed. */
  readonly mu?: Quad;
}

export function subjectOf({ objectiveKind, searchesRate, baseline }: KnockoutPlan): ScreenSubject {
  return { objectiveKind, ...(baseline.mu && !searchesRate && { mu: baseline.mu }) };
}

/** Refuses a model whose objective is not a growth that could be stopped. */
export function checkedGrowing(plan: KnockoutPlan): KnockoutPlan {
  const { status, growth } = wildTypeOf(plan);
  const isAtRate = subjectOf(plan).mu !== undefined;
  if (isAtRate || status !== "optimal") return plan;
  if (plan.objectiveKind === "none")
    throw new InputError("The model has no objective, so no deletion can stop it.");
  if (!plan.searchesRate && plan.model.sense === "minimize") {
    throw new InputError("The objective is minimised, so it is no growth that a deletion could stop.");
  }
  if (Number(growth) > 0) return plan;
  const finding = plan.objectiveKind === "growth" ? "The model grows at" : "The objective is";
  throw new InputError(`${finding} ${growth} before any deletion, so none can stop it.`);
}

export function screenJob(plan: KnockoutPlan): Omit<Job<unknown, unknown>, "pending" | "result" | "batches"> {
  const { model, kind, baseline, searchesRate } = plan;
  const { status, growth: wildType } = wildTypeOf(plan);
  const count = deletionCount(plan);
  const isOpen = (column: number): boolean =>
    !isZero(model.reactions[column].lowerBound) || !isZero(model.reactions[column].upperBound);
  // A gene that is gone bears on the rows only while an isozyme stands in for it.
  const gone = [...deletedGenes(model)].filter(
    (gene) => kind === "gene" && reactionsOfGene(model, gene).some(isOpen),
  );
  return {
    status,
    baseline,
    count,
    unit: "deletions",
    expectedSeconds: searchesRate ? count * baseline.solution.seconds : 0,
    fields: { kind, wildType, ...subjectOf(plan) },
    inputs: gone.length > 0 ? [gone] : [],
  };
}

export function withProved({ searchesRate }: KnockoutPlan, columns: readonly string[]): readonly string[] {
  return searchesRate ? [...columns, "proved"] : columns;
}
