/** `me gapfill` edits the model together with its candidates, once for each medium, and can save the filled model. */

import type { GapfillResult, Labels } from "@me/analysis";
import { withCandidates } from "@me/analysis/media/gapfill/candidates";
import definition from "@me/analysis/media/gapfill/gapfill.definition";
import { InputError } from "@me/lp";
import {
  getMedium,
  inContext,
  isMeModel,
  listSome,
  type Model,
  type ModelFormat,
  writeModel,
} from "@me/model";
import type { Result } from "@me/report";
import { editModel, readModelFrom } from "../input/load-model.js";
import { nameOf } from "../input/read-input.js";
import { readOptions } from "../input/read-options.js";
import type { ModelArguments } from "../options/edits.js";
import { formatNamedBy, saveModel } from "../output/model-file.js";
import type { Session } from "../session/session.js";
import { finish, prepareJob, present } from "./analysis.js";

interface GapfillArguments extends Omit<ModelArguments, "medium" | "mediumName"> {
  readonly medium: readonly string[];
  readonly mediumName: readonly string[];
  readonly from: string;
  readonly modelOut?: string;
}

export async function run(args: GapfillArguments, session: Session): Promise<Result> {
  const { modelOut } = args;
  const format = modelOut === undefined ? undefined : formatOf(modelOut);
  const media = mediaOf(args);
  const model = await readModelFrom(args.model, session, args);
  if (isMeModel(model) && (format === "sbml" || format === "mat")) {
    throw new InputError("--model-out: only .json and .yml can hold an ME model");
  }
  const options = await readOptions(definition.options, model, session);
  const whole = inContext(nameOf(args.from), () => withCandidates(model, options.from as Model));
  const conditions: Model[] = [];
  for (const medium of media) conditions.push(await editModel(whole, { ...args, ...medium }, session));
  const job = await prepareJob(definition, model, { ...options, conditions }, session);
  const found = (await finish(job, session)) as GapfillResult & Labels;
  const [best] = found.fills;
  const nutrients = best?.reactions.filter((id) => getMedium(best.model).has(id)) ?? [];
  if (nutrients.length > 0 && args.medium.length === 0) {
    session.warn(`the fill adds to the medium: ${listSome(nutrients)}. To rule that out, give --medium`);
  }
  if (best && modelOut && format) saveModel(modelOut, await writeModel(best.model, format), session);
  return present(found, model, options, session);
}

function formatOf(path: string): ModelFormat {
  const format = formatNamedBy(path);
  if (format && format !== "mps" && format !== "xlsx") return format;
  throw new InputError(`--model-out: "${path}" tells no format; end it in .json, .xml, .yml or .mat`);
}

function mediaOf(args: GapfillArguments): Pick<ModelArguments, "medium" | "mediumName">[] {
  const { medium: files, mediumName: names } = args;
  if (files.length === 0 && names.length > 0) throw new InputError("--medium-name needs --medium");
  if (files.length > 1 && names.length > 0 && names.length !== files.length) {
    throw new InputError("give one --medium for all names, or a --medium-name for each --medium");
  }
  return Array.from({ length: Math.max(1, files.length, names.length) }, (_, place) => ({
    medium: files[place] ?? files[0],
    mediumName: names[place],
  }));
}
