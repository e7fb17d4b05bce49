import type { Fields, Result, Table } from "@me/report";
import type { Arguments, Options } from "../options/arguments.js";
import type { Session } from "../session/session.js";
import type { Conclusion, TableJob } from "../table/job.js";

/** The work of a command, loaded only when it runs. */
export interface CommandCode<Declared extends Options = Options> {
  run(args: Arguments<Declared>, session: Session): Promise<Result | TableJob>;
  /** What follows from the whole of a table, whether one run made it or `me merge` did. */
  conclude?(table: Table, fields: Fields): Conclusion;
}

export interface Command<Declared extends Options = Options> {
  readonly name: string;
  readonly summary: string;
  readonly options: Declared;
  readonly examples: readonly (readonly [commandLine: string, purpose: string])[];
  load(): Promise<CommandCode<Declared>>;
}

/** Checks that a command's code fits its options, then forgets their types so that commands form a list. */
export function defineCommand<Declared extends Options>(command: Command<Declared>): Command {
  return command;
}
