/** What the commands fva, knockout and blocked do before their many LPs. */
import { explainFailure, type FbaOptions } from "@me/analysis";
import type { Baseline } from "@me/analysis/screens";
import type { Limits } from "@me/lp";
import type { Model } from "@me/model";
import type { Fields, Result } from "@me/report";
import { readWarmStart, writeBasisOption } from "../../input/basis-files.js";
import type { Arguments } from "../../options/arguments.js";
import type { BASIS_OPTIONS, MODEL_OPTIONS } from "../../options/shared.js";
import type { Session } from "../../session/session.js";
import { explanationSection, objectiveOf, warnUnlessSolved } from "./solution-report.js";

type ScreenArguments = Arguments<typeof MODEL_OPTIONS & typeof BASIS_OPTIONS>;

export async function screenOptions(
  args: ScreenArguments,
  model: Model,
  session: Session,
): Promise<Omit<FbaOptions, keyof Limits>> {
  const start = await readWarmStart(args, model, session);
  return { ...session.solverOptions, ...start, mu: args.mu };
}

export function saveBasis(
  args: ScreenArguments,
  { program, solution, mu }: Baseline,
  session: Session,
): void {
  writeBasisOption(args, program, solution.basis, session, mu);
}

/** The result of a screen that could not begin, because the model itself has no optimum. */
export function failedBaseline(
  { model, original }: { model: Model; original: Model },
  { program, solution, mu }: Baseline,
  columns: readonly string[],
  session: Session,
  fields: Fields = {},
): Result {
  const { status, seconds } = solution;
  warnUnlessSolved(solution, session);
  const explanation = explainFailure(model, solution, { ...session.limits(), mu, original });
  return {
    status,
    fields: {
      status,
      objective: objectiveOf(program, solution),
      ...fields,
      mu,
      explanation,
      seconds,
      rows: [],
    },
    table: { columns, rows: [] },
    summary: [{ facts: [["Status", status]] }, explanationSection(explanation, session)],
  };
}
