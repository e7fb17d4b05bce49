import { InputError, type Status } from "@me/lp";
import type { Result } from "@me/report";
import { printable } from "@me/report";
import { type Invocation, parseCommandLine } from "./command-line/parse.js";
import { COMMANDS } from "./commands/index.js";
import { UsageError } from "./options/kinds.js";
import { writeResult } from "./output/write-result.js";
import { Session } from "./session/session.js";
import { ClosedPipe, writeStandardError } from "./system/standard-streams.js";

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

async function runCommand({ command, args }: Invocation, session: Session): Promise<Result> {
  const code = await command.load();
  const outcome = await code.run(args, session);
  if ("solve" in outcome) {
    const { runTable } = await import("./table/run-table.js");
    return runTable(outcome, code, session);
  }
  await writeResult(outcome, session);
  return outcome;
}

async function execute(invocation: Invocation): Promise<number> {
  const session = new Session(invocation);
  try {
    const { status = "optimal" } = await runCommand(invocation, session);
    return session.refusedInput ? BAD_INPUT : EXIT_CODES[status];
  } finally {
    session.progress.clear();
  }
}

function report(error: unknown): number {
  if (error instanceof ClosedPipe) return DONE;
  const isBadInput = error instanceof InputError || error instanceof UsageError;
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

process.exitCode = await main(process.argv.slice(2));
