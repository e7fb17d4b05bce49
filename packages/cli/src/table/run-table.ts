/** Runs a job for the command: streamed where the format allows, and with nothing lost at a stop. */
import { runJob, tasksOfShard } from "@me/analysis/running/job";
import { InputError } from "@me/lp";
import { headingsOf, isStatusColumn, loadPresenter, type Result, type Row } from "@me/report";
import { RowStream } from "../output/row-stream.js";
import { writeResult } from "../output/write-result.js";
import type { Session } from "../session/session.js";
import { ClosedPipe } from "../system/standard-streams.js";
import { completed, type Identity, identityOf } from "./identity.js";
import type { TableJob } from "./job.js";
import { Journal } from "./journal.js";
import { asPart } from "./shard.js";
import { resultOf, type SolvedTable, warnOfGaps } from "./table-result.js";

/** A table is held in memory until it is written. */
const MOST_ROWS = 5_000_000;

export async function runTable(job: TableJob, session: Session): Promise<Result> {
  const { columns } = job;
  const { conclude, replacesRows } = (await loadPresenter(session.command)) ?? {};
  const { shard, resume } = session.args;
  if (job.count / (shard?.count ?? 1) > MOST_ROWS) {
    throw new InputError(
      `there are ${job.count} rows, and one run holds ${MOST_ROWS}; list fewer, or use --shard`,
    );
  }
  if (resume && job.cannotResume) throw new InputError("cannot resume a run that reads standard input");
  let digested: Identity | undefined;
  const identity = (): Identity => {
    digested ??= identityOf(job, session);
    return digested;
  };
  const journal = job.cannotResume ? undefined : new Journal(identity, session);
  const known = resume ? journal?.resume() : undefined;
  for (const [task, row] of known ?? []) known?.set(task, completed(row, columns, session));
  const tasks = tasksOfShard(job.count, shard);
  if (known?.size) session.note(`Resuming: ${known.size} of ${tasks.length} ${job.unit} are done.`);
  session.progress.begin(tasks.length - (known?.size ?? 0), job.unit);
  session.isSolving = true;
  const pending = (): Row[] => tasks.map((task) => job.pending(task));
  const stream = replacesRows
    ? undefined
    : RowStream.open(session, () => ({ columns: headings(job, session), rows: pending() }));

  const fail = (error: unknown): never => {
    if (error instanceof ClosedPipe) journal?.abandon();
    else journal?.keep();
    throw error;
  };
  const solved = await solveTable(job, session, { known, journal, stream }).catch((error: unknown) => {
    stream?.discard();
    return fail(error);
  });
  const whole = resultOf(solved, conclude);
  const isCutShort = whole.status === "limit" && session.stop.aborted;
  const canResume = isCutShort && journal?.keep();
  const result = shard ? asPart(whole, solved, identity(), shard, session) : whole;
  warnOfGaps(solved, whole, session);
  const isSuperseded = isCutShort && journal?.ownsTable();
  const isWritten = await writeResult(result, session, { stream, isSuperseded }).catch(fail);
  if (!isCutShort) journal?.finish();
  else if (isWritten) journal?.claimTable();
  if (canResume) session.note("To go on from here, run the same command with --resume.");
  return result;
}

function headings({ columns, fields = {} }: TableJob, { format }: Session): readonly string[] {
  return format === "table" ? headingsOf(columns, fields) : columns;
}

async function solveTable(
  job: TableJob,
  session: Session,
  { known, journal, stream }: { known?: Map<number, Row>; journal?: Journal; stream?: RowStream },
): Promise<SolvedTable> {
  const { args, stop, progress } = session;
  const { columns, fields = {} } = job;
  const statusPlaces = [...columns.keys()].filter((place) => isStatusColumn(columns[place]));
  stream?.add([headings(job, session)]);
  const { rows, left, seconds } = await runJob(job, {
    signal: stop,
    shard: args.shard,
    known,
    onFinished({ task, row }, { seconds }) {
      if (row && statusPlaces.every((place) => row[place] !== "limit")) journal?.add(task, row, seconds);
      if (!stop.aborted) progress.advance();
    },
    onOrdered: (ready) => stream?.add(ready),
  });
  return { table: { columns, rows }, fields, left, seconds };
}
