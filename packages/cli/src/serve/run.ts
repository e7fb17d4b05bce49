/** The method `run`: any analysis, by the very code of its command. */
import type { Growth } from "@me/analysis";
import { runJob } from "@me/analysis/running/job";
import { InputError } from "@me/lp";
import { type Fields, figureOf, jsonText, loadPresenter, type Result, type Row } from "@me/report";
import { ANALYSIS_COMMANDS } from "../commands/index.js";
import type { Session } from "../session/session.js";
import type { TableJob } from "../table/job.js";
import { resultOf, warnOfGaps } from "../table/table-result.js";
import { type Across, onlyAcross } from "./across.js";
import { growthOf } from "./analyses.js";
import type { Call } from "./messages.js";
import { RUN_PARAMS } from "./params.js";
import { ServedSession } from "./served-session.js";

interface Params {
  readonly analysis: string;
  readonly options?: Readonly<Record<string, unknown>>;
  readonly files?: Readonly<Record<string, string>>;
  readonly across?: Across;
}

/** A depth at which `jsonText` breaks no line. */
const ON_ONE_LINE = Infinity;

/** The result as JSON, in which a number may have more digits than a double. */
export async function run(given: unknown, call: Call): Promise<string> {
  const { analysis, options = {}, files = {}, across } = RUN_PARAMS(given, "params") as Params;
  const command = ANALYSIS_COMMANDS.find(({ name }) => name === analysis);
  if (!command) throw new InputError(`There is no analysis "${analysis}".`);
  if (across && analysis !== "knockout") throw new InputError("params.across is only for knockout.");
  const session = new ServedSession(command, options, files, call);
  let atRate: Fields | undefined;
  if (analysis === "growth") session.onFound = (found, model) => (atRate = growthOf(found as Growth, model));
  try {
    const outcome = (await (await command.load()).run(session.args as never, session)) as Result | TableJob;
    const result = "solve" in outcome ? await solved(outcome, across, session, call) : outcome;
    for (const warning of result.warnings ?? []) session.warn(warning);
    const { plot, precision, digits } = session.args;
    const figure = plot && (await figureOf({ ...result, command: result.command ?? analysis }));
    if (figure) session.writeFile(plot, figure);
    else if (plot) session.warn(`${plot} was not written: the result has nothing to draw`);
    const { columns, rows } = result.table;
    const fields = { ...result.fields, precision, atRate, rows: undefined, table: { columns, rows } };
    return jsonText(fields, digits, ON_ONE_LINE);
  } finally {
    session.end();
  }
}

async function solved(
  all: TableJob,
  across: Across | undefined,
  session: Session,
  call: Call,
): Promise<Result> {
  const job = onlyAcross(all, across, ([ids]: Row) => ids as string[]);
  const { rows, ...outcome } = await runJob(job, {
    signal: session.stop,
    onFinished: (_, progress) => call.report(progress),
  });
  const whole = { table: { columns: job.columns, rows }, fields: job.fields ?? {}, ...outcome };
  const result = resultOf(whole, (await loadPresenter(session.command))?.conclude);
  warnOfGaps(whole, result, session);
  return result;
}
