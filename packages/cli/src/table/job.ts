import type { Fields, Row, Section } from "@me/report";

/** A table of many LPs, described but not yet solved. Its tasks are numbered from 0 in the table's order. */
export interface TableJob {
  readonly columns: readonly string[];
  readonly count: number;
  /** What the tasks are, in the plural. */
  readonly unit: string;
  /** The keys that come before `rows` in JSON. */
  readonly fields?: Fields;
  /** The row of a task that was not reached: its names, nulls, and the status `limit`. */
  pending(task: number): Row;
  /** Solves just these tasks, in any order. An asynchronous source must end by itself after a stop. */
  solve(tasks: readonly number[]): Iterable<Finished> | AsyncIterable<Finished>;
}

export interface Finished {
  readonly task: number;
  /** Null where the task adds nothing to the table, as for a reaction that is not blocked. */
  readonly row: Row | null;
}

/** What follows from all the rows together. */
export interface Conclusion {
  readonly fields?: Fields;
  readonly summary?: readonly Section[];
}
