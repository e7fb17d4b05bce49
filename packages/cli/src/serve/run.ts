/** The method `run`: any analysis, by the very code of its command. */
import { runJob } from "@me/analysis/running/job";
import { InputError } from "@me/lp";
import { didYouMean } from "@me/model";
import { figureOf, jsonText, loadPresenter, type Result, type Row } from "@me/report";
import { ANALYSIS_COMMANDS } from "../commands/index.js";
import type { Session } from "../session/session.js";
import type { TableJob } from "../table/job.js";
import { resultOf, warnOfGaps } from "../table/table-result.js";
import { type Across, onlyAcross } from "./across.js";
import type { Call } from "./messages.js";
import { RUN_PARAMS } from "./params.js";
import { ServedSession } from "./served-session.js";

interface Params {
  readonly analysis: string;
  readonly options?: Readonly<Record<string, unknown>>;
  readonly files?: Readonly<Record<string, string>>;
  readonly across?: Across;
}

/** Those that concern the terminal, or files of results. */
const LEFT_OUT = ["shard", "resume", "escher"];
const COMMON = ["precision", "settings", "digits", "threads", "timeLimit"];

export async function run(given: unknown, call: Call): Promise<unknown> {
  const { analysis, options = {}, files = {}, across } = RUN_PARAMS(given, "params") as Params;
  const command = ANALYSIS_COMMANDS.find(({ name }) => name === analysis);
  if (!command) throw new InputError(`There is no analysis "${analysis}".`);
  const known = [...Object.keys(command.options).filter((name) => !LEFT_OUT.includes(name)), ...COMMON];
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown)
    throw new InputError(
      `${analysis} has no option "${unknown}".${didYouMean(
        unknown,
        known.map((id) => ({ id })),
      )}`,
    );
  const session = new ServedSession(command, options, files, call);
  try {
    const outcome = (await (await command.load()).run(session.args as never, session)) as Result | TableJob;
    const result =
      "solve" in outcome
        ? await solved(
            onlyAcross(outcome, across, ([ids]: Row) => ids as string[]),
            session,
            call,
          )
        : outcome;
    for (const warning of result.warnings ?? []) session.warn(warning);
    const { plot, precision, digits } = session.args;
    const figure = plot && (await figureOf({ ...result, command: result.command ?? analysis }));
    if (figure) session.writeFile(plot, figure);
    else if (plot) session.warn(`${plot} was not written: the result has nothing to draw`);
    const { columns, rows } = result.table;
    return JSON.parse(
      jsonText({ ...result.fields, precision, rows: undefined, table: { columns, rows } }, digits),
    );
  } finally {
    session.end();
  }
}

async function solved(job: TableJob, session: Session, { report }: Call): Promise<Result> {
  const { rows, ...outcome } = await runJob(job, {
    signal: session.stop,
    onFinished: (_, progress) => report(progress),
  });
  const whole = { table: { columns: job.columns, rows }, fields: job.fields ?? {}, ...outcome };
  const result = resultOf(whole, (await loadPresenter(session.command))?.conclude);
  warnOfGaps(whole, result, session);
  return result;
}
