import type { Conclude, Result } from "@me/report";
import type { Arguments, Options } from "../options/arguments.js";
import { isPositional } from "../options/kinds.js";
import type { Session } from "../session/session.js";
import type { TableJob } from "../table/job.js";

/** The work of a command, loaded only when it runs. */
export interface CommandCode<Declared extends Options = Options> {
  /** Gives nothing if it has written `--out` itself. */
  run(
    args: Arguments<Declared>,
    session: Session,
    commands: readonly Command[],
  ): Promise<Result | TableJob | undefined>;
  /** What follows from the whole of a table, whether one run made it or `me merge` did. */
  readonly conclude?: Conclude;
}

export interface Command<Declared extends Options = Options> {
  readonly name: string;
  readonly summary: string;
  /** The question under which `me --help` lists it. */
  readonly group?: string;
  readonly options: Declared;
  readonly examples: readonly (readonly [commandLine: string, purpose: string])[];
  load(): Promise<CommandCode<Declared>>;
}

/** Checks that a command's code fits its options, then forgets their types so that commands form a list. */
export function defineCommand<Declared extends Options>(command: Command<Declared>): Command {
  return command;
}

export function inGroup(group: string, commands: readonly Command[]): Command[] {
  return commands.map((command) => ({ ...command, group }));
}

export function usageOf({ name, options }: Command): string {
  const places = Object.entries(options)
    .filter(([, option]) => isPositional(option))
    .map(([key, { role }]) => {
      if (role === "positional optional") return `[${key}]`;
      return role === "positionals" ? `<${key}..>` : `<${key}>`;
    });
  return [name, ...places].join(" ");
}
