/** What the jobs of all screens of deletions share. */
import { deletedGenes, isZero, reactionsOfGene } from "@me/model";
import type { Job } from "../running/job.js";
import { subjectOf } from "./knockout/knockout.js";
import { deletionCount, type KnockoutPlan, wildTypeOf } from "./knockout-plan.js";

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
