import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { QUESTIONS } from "../packages/analysis/src/running/define.js";
import { COMMANDS } from "../packages/cli/src/commands/index.js";
import { COMMON_OPTIONS } from "../packages/cli/src/options/common.js";
import { flagOf } from "../packages/cli/src/options/flag.js";
import { PAGES, readPage } from "./docs/pages.js";
import { describeWith, has, ME, me, outputOf, ROOT, temporaryFolder, withModels } from "./support/index.js";

/** Runs shell lines in which `me` is the built command. */
function shell(lines, cwd) {
  const env = { NODE: process.execPath, ME };
  return outputOf("bash", ["-ec", ['me() { "$NODE" "$ME" "$@"; }', ...lines].join("\n")], { cwd, env });
}

describe("help", () => {
  it("lists every command, also when none is given", async () => {
    const { code, stdout } = await me([]);
    expect(code).toBe(0);
    for (const { name, question } of COMMANDS) {
      expect(stdout.split("\n\n").find((part) => part.startsWith(QUESTIONS[question]))).toMatch(
        new RegExp(`me ${name} [<[]`),
      );
    }
    const [, example] = /Examples:\n.*\n +me (.+)/.exec(stdout);
    expect((await me(example.split(" "))).stdout).toContain("Growth");
  });

  it("takes `me help fba` for `me fba --help`", async () => {
    expect((await me(["help", "fba"])).stdout).toMatch(/^me fba <model>[\s\S]+Examples:/);
  });

  it.each(COMMANDS)("of $name shows examples that work", async ({ name, examples }) => {
    const lines = examples.map(([commandLine]) => commandLine);
    expect(lines).toContainEqual(expect.stringContaining(`me ${name} `));
    const { stdout } = await me([name, "--help"]);
    for (const line of lines) expect(stdout).toContain(`  ${line}\n`);
    if (!has("unix")) return;
    const cwd = temporaryFolder();
    withModels(cwd);
    await shell(lines, cwd);
  });
});

describe("the manual", () => {
  const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
  const captured = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);
  const questions = [...textOf("README.md").matchAll(/^\| (.+\?) \| (`.+`) \| (.+) \|$/gm)].map(
    ([, question, commands, links]) => ({
      question,
      commands: captured(commands, /`(\w+)`/g),
      pages: captured(links, /\]\((.+?)\)/g),
    }),
  );

  it("has the questions of `me --help`, with the same commands in the same order", async () => {
    const groups = (await me(["--help"])).stdout.split("\n\n").filter((part) => /^.+\?\n/.test(part));
    expect(questions.map(({ question, commands }) => [question, ...commands])).toEqual(
      groups.map((part) => [part.split("\n")[0], ...captured(part, /^ +me (\w+)/gm)]),
    );
  });

  it.each(COMMANDS)(
    "explains $name once, under its question, with every option",
    ({ name, question: key, options }) => {
      const homes = PAGES.filter((page) => textOf(page).includes(`\n## me ${name}\n`));
      expect(homes).toHaveLength(1);
      expect(questions.find(({ question }) => question === QUESTIONS[key]).pages).toContain(homes[0]);

      const text = textOf(homes[0]) + textOf("docs/commands.md");
      const missing = Object.entries({ ...options, ...COMMON_OPTIONS })
        .filter(([, { isPositional }]) => !isPositional)
        .filter(([option]) => !new RegExp(`\`--${flagOf(option)}[\` ]`).test(text));
      expect(missing.map(([option]) => option)).toEqual([]);
    },
  );

  it("has no page that the README leaves out", () => {
    const linked = ["README.md", ...readPage("README.md").links];
    expect(PAGES.filter((page) => !linked.includes(page))).toEqual([]);
  });
});

describeWith("unix", "completion in bash", () => {
  it.each([
    ["me so", "solve"],
    ["me fba m.json --obj", "--objective"],
    ["me fba m.json --format j", "json"],
  ])("completes `%s`", async (line, word) => {
    const lines = [
      'eval "$(SHELL=/bin/bash me completion)"',
      `COMP_WORDS=(${line}); COMP_CWORD=${line.split(" ").length - 1}`,
      '_me_yargs_completions; echo "$COMPREPLY"',
    ];
    expect(await shell(lines)).toBe(`${word}\n`);
  });
});
