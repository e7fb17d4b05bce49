import { minimalMedium } from "@me/analysis/choices/medium";
import type { Result } from "@me/report";
import { presentMedium } from "@me/report/results/choices";
import { loadModel } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { explanationSection } from "../shared/solution-report.js";
import type { MEDIUM_OPTIONS } from "./definition.js";
import { warnUnlessProved } from "./unproved.js";

export async function run(args: Arguments<typeof MEDIUM_OPTIONS>, session: Session): Promise<Result> {
  const model = await loadModel({ ...args, mu: undefined }, session);
  const { growth, fewest, alternatives, openExchanges } = args;
  const options = {
    growth,
    fewest,
    alternatives,
    openExchanges,
    ...session.solverOptions,
    ...session.limits(),
  };
  const found = await minimalMedium(model, options);
  warnUnlessProved(found.status, found.media.length, session);
  explanationSection(found.explanation ?? [], session);
  if ((session.digits ?? Infinity) < 12)
    session.warn("with so few --digits a limit may be rounded down, and the growth missed");
  return presentMedium(found, alternatives > 1);
}
