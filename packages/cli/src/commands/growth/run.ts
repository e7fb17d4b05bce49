import { toProgram } from "@me/analysis";
import { InputError } from "@me/lp";
import type { Result } from "@me/report";
import { writeBasisOption } from "../../input/basis-files.js";
import { loadModelAndOriginal } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import { UsageError } from "../../options/kinds.js";
import type { Session } from "../../session/session.js";
import { prepareExpression } from "../shared/expression.js";
import type { GROWTH_OPTIONS } from "./definition.js";
import { growthResult } from "./report.js";
import { searchGrowth } from "./search.js";

export async function run(args: Arguments<typeof GROWTH_OPTIONS>, session: Session): Promise<Result> {
  if (args.mu !== undefined) throw new UsageError("growth finds the rate; to fix it with --mu, use `me fba`");
  const loaded = await loadModelAndOriginal(args, session);
  const { model } = loaded;
  if (model.growthSymbol === undefined) {
    throw new InputError(
      `nothing in ${args.model} depends on the growth rate, so \`me fba\` finds its growth`,
    );
  }
  const extend = await prepareExpression(model, session);
  const growth = await searchGrowth(model, args, session);
  const { mu, solution } = growth.solution ? growth : (growth.obstacle ?? growth);
  if (solution && args.basisOut !== undefined)
    writeBasisOption(args, toProgram(model, mu), solution.basis, session, mu);
  return extend(await growthResult(loaded, growth, session), mu);
}
