import { InputError, type Status } from "@me/lp";
import { printable, type Result } from "@me/report";
import type { Command } from "./command-line/command.js";
import { parseCommandLine } from "./command-line/parse.js";
import { COMMANDS } from "./commands/index.js";
import { writeResult } from "./output/write-result.js";
import type { Invocation } from "./session/invocation.js";
import { Session } from "./session/session.js";
import { waitForWatcher, wasInterrupted } from "./system/interrupt.js";
import { ClosedPipe, writeStandardError } from "./system/standard-streams.js";

const WATCH_MILLISECONDS = 50;
const DONE = 0;
const FAULT = 1;
const BAD_INPUT = 2;
const EXIT_CODES: Readonly<Record<Status, number>> = {
  optimal: DONE,
  infeasible: 3,
  unbounded: 3,
  limit: 4,
  uncertified: 4,
};

async function runCommand(
  { command, args }: Invocation<Command>,
  session: Session,
): Promise<Pick<Result, "status">> {
  const { run } = await command.load();
  const outcome = await run(args as never, session);
  if (!outcome) return {};
  if ("solve" in outcome) {
    const { runTable } = await import("./table/run-table.js");
    return runTable(outcome, session);
  }
  await writeResult(outcome, session);
  return outcome;
}

async function execute(invocation: Invocation<Command>): Promise<number> {
  waitForWatcher();
  const session = new Session(invocation);
  // While the input is read there is nothing to save. Later, the solver sees the signal itself.
  const watch = setInterval(() => {
    if (session.stop.interrupted && !session.isSolving) process.exit(reportInterrupt());
  }, WATCH_MILLISECONDS).unref();
  try {
    const { status = "optimal" } = await runCommand(invocation, session);
    return session.refusedInput ? BAD_INPUT : EXIT_CODES[status];
  } finally {
    clearInterval(watch);
    session.end();
  }
}

function reportInterrupt(): number {
  writeStandardError("warning: interrupted before anything was solved\n");
  return EXIT_CODES.limit;
}

function report(error: unknown): number {
  if (error instanceof ClosedPipe) return DONE;
  // Ctrl-C also ends the program that pipes in the model, which then looks cut short.
  if (error instanceof InputError && wasInterrupted()) return reportInterrupt();
  const isBadInput = error instanceof InputError;
  const message = isBadInput
    ? error.message
    : `a fault of the program; please report it\n${error instanceof Error ? error.stack : error}`;
  writeStandardError(`error: ${message.split("\n").map(printable).join("\n")}\n`);
  return isBadInput ? BAD_INPUT : FAULT;
}

async function main(words: readonly string[]): Promise<number> {
  try {
    const invocation = parseCommandLine(words, COMMANDS);
    return invocation ? await execute(invocation) : DONE;
  } catch (error) {
    return report(error);
  }
}

// A run that never settles must not pass for a success.
process.exitCode = FAULT;
main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
