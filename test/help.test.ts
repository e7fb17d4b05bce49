import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { COMMANDS } from "../packages/cli/src/commands/index.js";
import { COMMON_OPTIONS } from "../packages/cli/src/options/common.js";
import { ME, me, outputOf, ROOT, temporaryFolder, withModels } from "./support/index.js";

/** Runs shell lines in which `me` is the built command. */
function shell(lines, cwd) {
  const env = { NODE: process.execPath, ME };
  return outputOf("bash", ["-ec", ['me() { "$NODE" "$ME" "$@"; }', ...lines].join("\n")], { cwd, env });
}

describe("help", () => {
  it("lists every command, also when none is given", async () => {
    const { code, stdout } = await me([]);
    expect(code).toBe(0);
    for (const { name, group } of COMMANDS) {
      expect(stdout.split("\n\n").find((part) => part.startsWith(group))).toMatch(
        new RegExp(`me ${name} [<[]`),
      );
    }
    expect(await shell([/Examples:\n.*\n(.+)/.exec(stdout)[1]])).toContain("Growth");
  });

  it("takes `me help fba` for `me fba --help`", async () => {
    expect((await me(["help", "fba"])).stdout).toMatch(/^me fba <model>[\s\S]+Examples:/);
  });

  it.each(COMMANDS)("of $name shows examples that work", async ({ name, examples }) => {
    const lines = examples.map(([commandLine]) => commandLine);
    expect(lines).toContainEqual(expect.stringContaining(`me ${name} `));
    const { stdout } = await me([name, "--help"]);
    for (const line of lines) expect(stdout).toContain(`  ${line}\n`);
    const cwd = temporaryFolder();
    withModels(cwd);
    await shell(lines, cwd);
  });

  it("is matched by the command reference", () => {
    const reference = readdirSync(join(ROOT, "docs"))
      .filter((page) => page.endsWith(".md"))
      .map((page) => readFileSync(join(ROOT, "docs", page), "utf8"))
      .join("");
    const named = COMMANDS.flatMap(({ options }) => Object.entries({ ...options, ...COMMON_OPTIONS }))
      .filter(([, { role }]) => !role?.startsWith("positional"))
      .map(([option]) => `\`--${option}`);
    const wanted = [...COMMANDS.map(({ name }) => `## me ${name}\n`), ...named];
    expect(wanted.filter((text) => !reference.includes(text))).toEqual([]);
  });
});

describe("completion in bash", () => {
  it.each([
    ["me so", "solve"],
    ["me fba m.json --obj", "--objective"],
    ["me fba m.json --format j", "json"],
  ])("completes `%s`", async (line, word) => {
    const lines = [
      "source <(SHELL=/bin/bash me completion)",
      `COMP_WORDS=(${line}); COMP_CWORD=${line.split(" ").length - 1}`,
      '_me_yargs_completions; echo "$COMPREPLY"',
    ];
    expect(await shell(lines)).toBe(`${word}\n`);
  });
});
