/** `me fba --nearest`. Its fluxes are no optimum of the model's LP, so they have no prices. */
import { explainFailure, fba } from "@me/analysis";
import { nearestFba } from "@me/analysis/choices/nearest/nearest";
import { Quad } from "@me/lp";
import type { Fact, Result } from "@me/report";
import { nearestTable } from "@me/report/results/nearest";
import { loadModelAndOriginal } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import { UsageError } from "../../options/kinds.js";
import type { Session } from "../../session/session.js";
import { nearestOptions } from "../knockout/reference.js";
import { exchangeSections, modelFact, objectiveFact } from "../shared/model-summary.js";
import { screenOptions } from "../shared/screen.js";
import { explanationSection } from "../shared/solution-report.js";
import type { FBA_OPTIONS } from "./definition.js";

export async function run(args: Arguments<typeof FBA_OPTIONS>, session: Session): Promise<Result> {
  const { parsimonious, loopless, exact, steps, basisOut } = args;
  const others = {
    parsimonious,
    loopless,
    exact,
    steps,
    procedure: args.procedure !== "dqq",
    "basis-out": basisOut,
  };
  const clash = Object.entries(others).find(([, isGiven]) => isGiven);
  if (clash && args.nearest) throw new UsageError(`--nearest takes no --${clash[0]}`);
  const loaded = await loadModelAndOriginal(args, session);
  const { model, original } = loaded;
  const options = {
    ...(await screenOptions(args, model, session)),
    ...(await nearestOptions(args, loaded, session)),
  };
  if (!options.reference && options.wildType === undefined) {
    session.warn("nothing is deleted and there is no --reference, so the model is its own reference");
  }
  const result = await nearestFba(model, { ...options, ...session.limits() });
  const { fluxes, reference, ...found } = result;
  const { status, objective, distance, bound } = found;
  const mu = args.mu === undefined ? undefined : Quad.from(args.mu);
  const explain = (): string[] => {
    const failed = reference.size > 0 ? model : (options.wildType ?? model);
    const limits = { ...session.limits(), mu };
    return [
      ...(reference.size > 0
        ? []
        : ["The model has no optimum before any deletion, so there is no reference."]),
      ...explainFailure(failed, fba(failed, limits).solution, { ...limits, original }),
    ];
  };
  const explanation = status === "infeasible" || status === "unbounded" ? explain() : undefined;
  if (status === "limit" || status === "uncertified") {
    const known =
      fluxes.size > 0 ? "these fluxes are feasible, but not proved nearest" : "no fluxes were found";
    session.warn(`${status === "limit" ? session.stop.reason : "an LP failed its check"}: ${known}`);
  }
  const remark = bound && status !== "optimal" ? `; none is below ${Number(bound)}` : "";
  const facts: Fact[] = [modelFact(model), ["Status", status]];
  if (mu) facts.push(["Growth rate", mu, "(fixed)"]);
  if (objective)
    facts.push(objectiveFact(model, objective), ["Distance", distance, `(${args.nearest}${remark})`]);
  return {
    status,
    fields: { ...found, nearest: args.nearest, mu, fluxes: objective ? fluxes : undefined, explanation },
    table: nearestTable(result),
    summary: [
      { facts },
      explanationSection(explanation ?? [], session),
      ...(objective ? exchangeSections(model, fluxes) : []),
    ],
  };
}
