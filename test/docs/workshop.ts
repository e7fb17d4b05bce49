/** A folder in which a page's code runs as it would for someone who installed the package. */
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "vitest";
import { dataPath, has, linkPackage, ME, PYTHON, ROOT, run, TSX, withModels } from "../support/index.js";
import { claimsOf, commandsOf } from "./pages.js";
import { matchesShown } from "./shown-output.js";

/** Lays out `folder`, and returns the options with which to run a program in it. */
export function furnish(folder) {
  linkPackage(folder);
  if (!has("unix")) return { cwd: withModels(folder) };
  const bin = join(folder, "node_modules/.bin");
  mkdirSync(bin);
  symlinkSync(ME, join(bin, "me"));
  symlinkSync(TSX, join(bin, "tsx"));
  writeFileSync(join(bin, "python3"), `#!/bin/sh\nexec "${PYTHON}" "$@"\n`, { mode: 0o755 });
  for (const name of ["scripts", "workflow"]) symlinkSync(join(ROOT, name), join(folder, name));
  if (has("data")) symlinkSync(dataPath(), join(folder, "data"));
  const PATH = `${bin}${delimiter}${process.env.PATH}`;
  return { cwd: withModels(folder), env: { PATH, XDG_CACHE_HOME: join(folder, ".cache"), NO_COLOR: "1" } };
}

function save(name, text, { cwd }) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), `${text}\n`);
}

async function check(command, shown, exit, place) {
  const { code, stdout, stderr } = await run("bash", ["-e", "-o", "pipefail", "-c", command], place);
  expect(code, `${command}\n${stderr}${stdout.slice(-2000)}`).toBe(Number(exit ?? 0));
  // The rest of standard error is progress, which comes or not with the machine's speed.
  const messages = stderr.match(/^(warning|error): .*\n/gm) ?? [];
  const output = messages.join("") + stdout;
  if (shown.trim() !== "" && !matchesShown(shown, output)) expect(output, command).toBe(shown);
}

async function runScript(interpreter, name, { text, options }, place) {
  save(name, text, place);
  await check(`${interpreter} ${name}`, claimsOf(text), options.exit, place);
}

const RUNNERS = {
  sh: ({ text, options }, place) => check(text, "", options.exit, place),
  async console({ text, options }, place) {
    for (const { command, shown } of commandsOf(text)) await check(command, shown, options.exit, place);
  },
  js: (block, place) => runScript("node", "example.mjs", block, place),
  python: (block, place) => runScript("python3", "example.py", block, place),
};

export function isRunnable({ language, options }) {
  return !options.skip && (language in RUNNERS || options.file !== undefined);
}

export function runBlock(block, place) {
  const { language, options, text } = block;
  return options.file ? save(options.file, text, place) : RUNNERS[language](block, place);
}
