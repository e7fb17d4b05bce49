import { findLimits } from "@me/analysis";
import type { Result } from "@me/report";
import { presentLimits } from "@me/report/results/limits";
import { readWarmStart } from "../../input/basis-files.js";
import { loadModelAndOriginal, warnIfAimless } from "../../input/load-model.js";
import { readIds } from "../../input/read-ids.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { modelFact, objectiveFact } from "../shared/model-summary.js";
import type { LIMITS_OPTIONS } from "./definition.js";

export async function run(args: Arguments<typeof LIMITS_OPTIONS>, session: Session): Promise<Result> {
  const { model, original } = await loadModelAndOriginal(args, session);
  const { mu, closed, minMu, maxMu, tolerance, method } = args;
  const seeksRate = model.growthSymbol !== undefined && mu === undefined;
  if (!seeksRate) warnIfAimless(model, args.model, session);
  const reactions = await readIds("--reactions", args.reactions, model, "reaction", session);
  const start = await readWarmStart(args, model, session);
  const options = {
    ...session.solverOptions,
    ...session.limits(),
    ...start,
    mu,
    minMu,
    maxMu,
    tolerance,
    method,
  };
  const limits = findLimits(model, { ...options, closed, reactions, original });
  const { status, growth } = limits;
  const isOfGrowth = limits.objectiveKind === "growth";
  if (status === "infeasible" || (isOfGrowth && growth?.hi === 0))
    session.warn(`the model ${isOfGrowth ? "does not grow" : "is infeasible"}; \`me diagnose\` says why`);
  else if (status !== "optimal")
    session.warn(`the derivatives are incomplete: an LP ended with the status ${status}`);
  const result = presentLimits(limits);
  const optimum = seeksRate ? (["Growth rate", growth] as const) : objectiveFact(model, growth);
  const facts = [modelFact(model), ["Status", status] as const, ...(growth ? [optimum] : [])];
  return { ...result, summary: [{ facts }, ...result.summary.slice(1)] };
}
