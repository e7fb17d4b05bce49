/** Runs the built command, and other programs, as a user would. */
import { spawn } from "node:child_process";
import { join } from "node:path";
import { DIST, ROOT } from "../../scripts/setup/paths.js";
import { parseExactly } from "./decimals.js";

export const ME = join(DIST, "me.js");

/** Scripts for Node. Their links in `node_modules/.bin` are batch files on Windows. */
export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
export const TSX = join(ROOT, "node_modules/tsx/dist/cli.mjs");

/** Ends a hung program before its test gives up on it. */
const TIMEOUT_MILLISECONDS = 280_000;

/** Starts a program. `finished` gives its exit code, the signal that ended it, and its output. */
export function start(program, words, { input, env, ...options } = {}) {
  const child = spawn(program, words.map(String), {
    cwd: ROOT,
    env: { ...process.env, ...env },
    timeout: TIMEOUT_MILLISECONDS,
    killSignal: "SIGKILL",
    ...options,
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  // A program may rightly end before it has read its input.
  child.stdin.on("error", () => {}).end(input);
  const finished = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => resolve({ code, signal, ...output }));
  });
  return { child, output, finished };
}

export function run(program, words, options) {
  return start(program, words, options).finished;
}

/** The standard output of a program that must succeed. */
export async function outputOf(program, words, options) {
  return checked(await run(program, words, options), 0, [program, ...words]);
}

export function startMe(words, options) {
  return start(process.execPath, [ME, ...words], options);
}

export function me(words, options) {
  return startMe(words, options).finished;
}

/** The JSON result of a command that must end with `code`. With `exact`, numbers are their 32-digit text. */
export async function meJson(words, { code = 0, exact = false, ...options } = {}) {
  const all = [...words, "--format", "json", ...(exact ? ["--digits", "32"] : [])];
  const text = checked(await me(all, options), code, ["me", ...all]);
  return exact ? parseExactly(text) : JSON.parse(text);
}

function checked({ code, signal, stdout, stderr }, expectedCode, words) {
  if (code === expectedCode) return stdout;
  throw new Error(`${words.join(" ")}\nended with ${signal ?? code}:\n${stderr}${stdout.slice(-2000)}`);
}
