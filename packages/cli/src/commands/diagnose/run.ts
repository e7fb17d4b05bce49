import { diagnose } from "@me/analysis";
import { getMetabolite } from "@me/model";
import type { Result } from "@me/report";
import { presentDiagnosis } from "@me/report/results/diagnosis";
import { loadModelAndOriginal, warnIfAimless } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { modelFact, shortened } from "../shared/model-summary.js";
import type { DIAGNOSE_OPTIONS } from "./definition.js";

export async function run(args: Arguments<typeof DIAGNOSE_OPTIONS>, session: Session): Promise<Result> {
  const { model, original } = await loadModelAndOriginal(args, session);
  if (model.growthSymbol === undefined) warnIfAimless(model, args.model, session);
  const { mu, remedies } = args;
  const diagnosis = diagnose(model, {
    ...session.solverOptions,
    ...session.limits(),
    mu,
    remedies,
    original,
  });
  const result = presentDiagnosis(diagnosis, (id) => shortened(getMetabolite(model, id).name ?? ""));
  const [{ facts = [] }, ...rest] = result.summary;
  return { ...result, summary: [{ facts: [modelFact(model), ...facts] }, ...rest] };
}
