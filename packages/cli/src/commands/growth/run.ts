import { toProgram } from "@me/analysis";
import { InputError } from "@me/lp";
import { writeBasisOption } from "../../basis-files.js";
import type { Arguments } from "../../command.js";
import { loadModelAndOriginal } from "../../load-model.js";
import { UsageError } from "../../options/kinds.js";
import type { Result } from "../../result.js";
import type { Session } from "../../session.js";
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
  const growth = await searchGrowth(model, args, session);
  const { mu, solution } = growth.solution ? growth : (growth.obstacle ?? growth);
  if (solution && args.basisOut !== undefined)
    writeBasisOption(args, toProgram(model, mu), solution.basis, session, mu);
  return growthResult(loaded, growth, session);
}
