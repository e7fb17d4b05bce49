import { gzipSync } from "node:zlib";
import { withCandidates } from "@me/analysis/choices/candidates";
import { fillGaps } from "@me/analysis/choices/gapfill";
import { InputError } from "@me/lp";
import { getMedium, listSome, type Model, type ModelFormat, writeModel } from "@me/model";
import { readTable } from "@me/model/tables";
import type { Result } from "@me/report";
import { presentGapfill } from "@me/report/results/choices";
import { inContext } from "../../input/in-context.js";
import { editModel, readModelFrom } from "../../input/load-model.js";
import { nameOf, readText } from "../../input/read-input.js";
import type { Arguments } from "../../options/arguments.js";
import { UsageError } from "../../options/kinds.js";
import type { Session } from "../../session/session.js";
import { warnUnlessProved } from "../medium/unproved.js";
import { explanationSection } from "../shared/solution-report.js";
import type { GAPFILL_OPTIONS } from "./definition.js";

type GapfillArguments = Arguments<typeof GAPFILL_OPTIONS>;

const FORMATS: Readonly<Record<string, ModelFormat>> = {
  json: "json",
  xml: "sbml",
  sbml: "sbml",
  yml: "yaml",
  yaml: "yaml",
  mat: "mat",
};

export async function run(args: GapfillArguments, session: Session): Promise<Result> {
  const { growth, alternatives, modelOut } = args;
  const format = modelOut === undefined ? undefined : formatOf(modelOut);
  const media = mediaOf(args);
  const model = await readModelFrom(args.model, session, args);
  if (model.growthSymbol !== undefined && (format === "sbml" || format === "mat")) {
    throw new UsageError("--model-out: only .json and .yml can hold an ME model");
  }
  const universe = await readModelFrom(args.from, session, args);
  const whole = inContext(nameOf(args.from), () => withCandidates(model, universe));
  const conditions: Model[] = [];
  for (const medium of media) conditions.push(await editModel(whole, { ...args, ...medium }, session));
  const costs = args.costs === undefined ? undefined : await readCosts(args.costs, session);
  const options = { growth, alternatives, costs, ...session.solverOptions, ...session.limits() };
  const found = await fillGaps(model, universe, conditions, options);
  warnUnlessProved(found.status, found.fills.length, session);
  explanationSection(found.explanation ?? [], session);
  const [best] = found.fills;
  const nutrients = best?.reactions.filter((id) => getMedium(best.model).has(id)) ?? [];
  if (nutrients.length > 0 && args.medium.length === 0) {
    session.warn(`the fill adds to the medium: ${listSome(nutrients)}. To rule that out, give --medium`);
  }
  if (best && modelOut && format) {
    const written = await writeModel(best.model, format);
    for (const warning of written.warnings) session.warn(`${modelOut}: ${warning}`);
    const content = "text" in written ? written.text : written.bytes;
    session.writeFile(modelOut, /\.gz$/i.test(modelOut) ? gzipSync(content) : content);
  }
  return presentGapfill(found, alternatives > 1);
}

function formatOf(path: string): ModelFormat {
  const extension = /\.(\w+?)(\.gz)?$/i.exec(path)?.[1].toLowerCase() ?? "";
  if (Object.hasOwn(FORMATS, extension)) return FORMATS[extension];
  throw new UsageError(`--model-out: "${path}" tells no format; end it in .json, .xml, .yml or .mat`);
}

function mediaOf({
  medium: files,
  mediumName: names,
}: GapfillArguments): { medium: string | undefined; mediumName: string | undefined }[] {
  if (files.length > 1 && names.length > 0 && names.length !== files.length) {
    throw new UsageError("give one --medium for all names, or a --medium-name for each --medium");
  }
  return Array.from({ length: Math.max(1, files.length, names.length) }, (_, place) => ({
    medium: files[place] ?? files[0],
    mediumName: names[place],
  }));
}

async function readCosts(file: string, session: Session): Promise<Map<string, number>> {
  const text = await readText(file, session);
  return inContext(nameOf(file), () => {
    const columns = { reaction: ["reaction id", "id"], cost: ["penalty", "weight"] };
    const warn = (message: string): void => session.warn(`${nameOf(file)}: ${message}`);
    const costs = new Map<string, number>();
    for (const row of readTable(text, { columns, required: ["reaction", "cost"] }, warn)) {
      const [id, cost] = [row.text("reaction"), row.number("cost")];
      if (cost === undefined) throw new InputError(`Line ${row.line}: "${id}" has no cost.`);
      if (costs.has(id)) throw new InputError(`Line ${row.line}: "${id}" is listed twice.`);
      costs.set(id, Number(cost));
    }
    return costs;
  });
}
