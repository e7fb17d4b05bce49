/** What --parsimonious and --loopless do to an optimum. */
import type { Baseline } from "@me/analysis/screens";
import type { Solution } from "@me/lp";
import type { Model } from "@me/model";
import type { Fact, Fields } from "@me/report";
import type { Arguments } from "../../options/arguments.js";
import { UsageError } from "../../options/kinds.js";
import type { Session } from "../../session/session.js";
import type { FBA_OPTIONS } from "./definition.js";

type FbaArguments = Arguments<typeof FBA_OPTIONS>;

export interface Choice {
  readonly solution: Solution;
  readonly fields?: Fields;
  readonly facts?: readonly Fact[];
}

/** The second LP is always solved by DQQ, so its fluxes must not pass for those of another procedure. */
export function refuseMixedChoice({ parsimonious, loopless, exact, procedure }: FbaArguments): void {
  if ((parsimonious || loopless) && (exact || procedure !== "dqq")) {
    throw new UsageError(
      `--${parsimonious ? "parsimonious" : "loopless"} takes no ${exact ? "--exact" : "--procedure"}`,
    );
  }
}

export async function chooseAsAsked(
  model: Model,
  { program, solution: optimum }: Baseline,
  { parsimonious, loopless }: FbaArguments,
  session: Session,
): Promise<Choice> {
  if ((!parsimonious && !loopless) || optimum.status !== "optimal") return { solution: optimum };
  const { leastTotalFlux, totalFlux, withoutCycles } = await import("@me/analysis/screens");
  const options = { ...session.solverOptions, ...session.limits() };
  let solution = optimum;
  if (parsimonious) solution = leastTotalFlux({ program, solution }, options);
  if (loopless) solution = withoutCycles(model, { program, solution }, options);
  if (solution.status !== "optimal") return { solution };
  const total = totalFlux(solution);
  const remark = parsimonious ? "(the least at this optimum)" : "(without internal cycles)";
  return { solution, fields: { totalFlux: total }, facts: [["Total flux", total, remark]] };
}
