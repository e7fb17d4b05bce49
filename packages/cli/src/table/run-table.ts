/** Runs a table of many LPs: in order, streamed where the format allows, and with nothing lost at a stop. */
import { InputError } from "@me/lp";
import type { Result, Row } from "@me/report";
import type { CommandCode } from "../command-line/command.js";
import { RowStream } from "../output/row-stream.js";
import { writeResult } from "../output/write-result.js";
import type { Session } from "../session/session.js";
import type { TableJob } from "./job.js";
import { asPart, tasksOfShard } from "./shard.js";
import { type SolvedTable, tableResult, warnOfGaps } from "./table-result.js";

/** Takes rows in any order, and passes each on once those before it have gone. */
class OrderedRows {
  readonly rows: Row[] = [];
  private readonly waiting = new Map<number, Row | null>();
  private next = 0;

  constructor(
    private readonly tasks: readonly number[],
    private readonly stream?: RowStream,
  ) {}

  add(task: number, row: Row | null): void {
    this.waiting.set(task, row);
    this.release();
  }

  /** Puts a pending row in the place of each that is missing, and counts them. */
  fill(job: TableJob): number {
    const missing = this.tasks.slice(this.next).filter((task) => !this.waiting.has(task));
    for (const task of missing) this.waiting.set(task, job.pending(task));
    this.release();
    return missing.length;
  }

  private release(): void {
    const first = this.rows.length;
    for (; this.waiting.has(this.tasks[this.next]); this.next++) {
      const row = this.waiting.get(this.tasks[this.next]);
      this.waiting.delete(this.tasks[this.next]);
      if (row) this.rows.push(row);
    }
    this.stream?.add(this.rows.slice(first));
  }
}

export async function runTable(job: TableJob, code: CommandCode, session: Session): Promise<Result> {
  const { columns } = job;
  const twice = columns.find((column, index) => columns.indexOf(column) !== index);
  if (twice !== undefined) throw new InputError(`the table would have two columns named ${twice}`);
  const { shard } = session.args;
  const tasks = tasksOfShard(job.count, shard);
  session.stop.catchInterrupt();
  const stream = RowStream.open(session, () => ({ columns, rows: tasks.map((task) => job.pending(task)) }));
  const solved = await solveTasks(job, tasks, session, stream).catch((error: unknown) => {
    stream?.discard();
    throw error;
  });
  const whole = tableResult(solved, code);
  const result = shard ? asPart(whole, solved, job, shard, session) : whole;
  warnOfGaps(solved, session);
  await writeResult(result, session, stream);
  return result;
}

async function solveTasks(
  job: TableJob,
  tasks: readonly number[],
  session: Session,
  stream?: RowStream,
): Promise<SolvedTable> {
  const start = performance.now();
  const ordered = new OrderedRows(tasks, stream);
  stream?.add([job.columns]);
  session.progress.begin(tasks.length, job.unit);
  const source = tasks.length === 0 || session.stop.aborted ? [] : job.solve(tasks);
  for await (const { task, row } of source) {
    ordered.add(task, row);
    if (!session.stop.aborted) session.progress.advance();
    // Workers may still hold finished rows, so their source is left to end by itself.
    if (Symbol.iterator in source && session.stop.aborted) break;
  }
  const left = ordered.fill(job);
  const table = { columns: job.columns, rows: ordered.rows };
  return { table, fields: job.fields ?? {}, left, seconds: (performance.now() - start) / 1000 };
}
