import { findGrowthRate, type GrowthResult } from "@me/analysis";
import type { Quad } from "@me/lp";
import type { Model } from "@me/model";
import { readWarmStart } from "../../input/basis-files.js";
import type { Arguments } from "../../options/arguments.js";
import type { SEARCH_OPTIONS } from "../../options/growth.js";
import type { BASIS_OPTIONS } from "../../options/shared.js";
import type { Session } from "../../session/session.js";

type SearchArguments = Partial<Arguments<typeof SEARCH_OPTIONS & typeof BASIS_OPTIONS>>;

/** The growth search as the options ask for it, with its progress on show. */
export async function searchGrowth(
  model: Model,
  args: SearchArguments,
  session: Session,
): Promise<GrowthResult> {
  const { minMu, maxMu, tolerance, method } = args;
  const warmStart = await readWarmStart(args, model, session);
  const onBracket = (feasible?: Quad, infeasible?: Quad): void => {
    const upper = infeasible ? ` and below ${infeasible}` : "";
    session.progress.describe(feasible ? `mu is at least ${feasible}${upper}` : "seeking a feasible rate");
  };
  const options = { ...session.solverOptions, ...session.limits(), ...warmStart, onBracket };
  return findGrowthRate(model, { ...options, minMu, maxMu, tolerance, method });
}
