/** Uses the package that is installed in a folder as a user would, and gives what came of it as JSON. */
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { ROOT } from "../../scripts/setup/paths.js";
import { outputOf, run } from "../support/command.js";

export interface Place {
  readonly cwd: string;
  readonly env?: Record<string, string>;
}

export interface Outcome {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

const INSTALLED = "node_modules/me-toolbox/dist";
const CELL = /(?<=^|,)(?:"(?:[^"]|"")*"|[^,]*)/g;

export function runLine(line: string, place: Place): Promise<Outcome> {
  return run(process.execPath, [join(INSTALLED, "me.js"), ...line.split(" ")], place);
}

/** By column, or by name in a table of single values, so that a new one moves no other. */
export function tableOf(csv: string): object {
  const lines = csv.split("\n").slice(0, -1);
  const [names = [], ...rows] = lines.map((line) => line.match(CELL) ?? []);
  if (lines[0] === "name,value") return { header: lines[0], values: Object.fromEntries(rows) };
  const columns = names.map((name, place) => [name, rows.map((row) => row[place])]);
  return { header: lines[0], columns: Object.fromEntries(columns) };
}

export async function observeCommand(line: string, place: Place): Promise<object> {
  const json = await runLine(`${line} --format json`, place);
  const csv = await runLine(`${line} --format csv`, place);
  if (json.stdout === "") throw new Error(`me ${line}\n${json.stderr}`);
  return { code: json.code, json: JSON.parse(json.stdout), csv: tableOf(csv.stdout) };
}

/** The options in a command's help, and each choice of one as `option=choice`. */
export async function observeOptions(command: string, place: Place): Promise<string[]> {
  const { stdout } = await runLine(`${command} --help`, place);
  const entries = stdout.split(/^(?= {2}(?:-\w, | {4})--\w)/m).slice(1);
  return entries.flatMap((entry) => {
    const [, letter, name] = /(?:-(\w), )?--([\w-]+)/.exec(entry) ?? [];
    const choices = /\[choices:([^\]]*)\]/.exec(entry)?.[1].match(/[\w-]+/g) ?? [];
    return [name, ...(letter ? [letter] : []), ...choices.map((choice) => `${name}=${choice}`)];
  });
}

/** The results of the calls in the folder's `library-calls.mjs`. */
export async function observeLibrary(place: Place): Promise<Record<string, unknown>> {
  const text = await outputOf(process.execPath, [join(ROOT, "test/release/run-library-calls.mjs")], place);
  return JSON.parse(text, (key, value) => (key === "csv" ? tableOf(value) : value));
}

/** The server's greeting, and then its answer to each request. A `stop` has none. */
export async function observeServer(
  requests: readonly { method: string }[],
  { cwd }: Place,
): Promise<unknown[]> {
  const server = spawn(process.execPath, [join(INSTALLED, "serve.js")], { cwd });
  const lines = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  async function nextAnswer(): Promise<unknown> {
    const message = JSON.parse((await lines.next()).value);
    // Progress comes or not with the machine's speed.
    return message.progress || message.warning ? nextAnswer() : message;
  }
  try {
    const answers = [await nextAnswer()];
    for (const request of requests) {
      server.stdin.write(`${JSON.stringify(request)}\n`);
      if (request.method !== "stop") answers.push(await nextAnswer());
    }
    return answers;
  } finally {
    server.stdin.end();
  }
}
