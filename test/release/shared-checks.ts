/** The tests that hold a build to any release: its names, and the examples of its manual. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { commandsOf, PAGES, readPage } from "../docs/pages.js";
import { furnish, runBlock } from "../docs/workshop.js";
import { itWith, outputOf, ROOT, suiteFolder, TSC } from "../support/index.js";
import { observeOptions, type Place } from "./observe.js";

/** Names with spaces between them, by entry point or by command. */
type Names = Readonly<Record<string, string>>;

interface Block {
  readonly language: string;
  readonly options: Readonly<Record<string, string | true>>;
  readonly text: string;
}

/** What is printed names each export or method that is missing. */
export function missingExports(exports: Names, place: Place, flags: readonly string[] = []): Promise<string> {
  const script = `
    for (const [entry, names] of Object.entries(${JSON.stringify(exports)})) {
      const module = await import(entry);
      for (const name of names.split(" ")) {
        const path = name.split("."), last = path.pop();
        if (!(last in path.reduce((owner, key) => owner?.[key] ?? {}, module))) console.log(entry, name);
      }
    }`;
  return outputOf(process.execPath, [...flags, "--input-type=module", "-e", script], place);
}

/** The build writes no declarations, so each entry point stands for the source that its declarations come from. */
function sourcesOfEntries(): Record<string, string[]> {
  const { name, exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const entries = Object.entries<{ types?: string }>(exports).flatMap(([entry, { types }]) =>
    types
      ? [[name + entry.slice(1), [join(ROOT, types.replace(/^\.\/dist\/types\/(.*)\.d\.ts$/, "$1.ts"))]]]
      : [],
  );
  return Object.fromEntries(entries);
}

/** What TypeScript says to a project that imports these types, and holds these `scripts`. */
export function typeErrors(types: Names, place: Place, scripts: readonly string[] = []): Promise<string> {
  for (const [index, [entry, names]] of Object.entries(types).entries()) {
    const text = `export type { ${names.replaceAll(" ", ", ")} } from "${entry}";`;
    writeFileSync(join(place.cwd, `types-${index}.mts`), text);
  }
  const project = {
    extends: join(ROOT, "tsconfig.json"),
    compilerOptions: { typeRoots: [join(ROOT, "node_modules/@types")], paths: sourcesOfEntries() },
    include: ["*.mts", ...scripts, join(ROOT, "packages/*/src/**/*.d.ts")],
  };
  writeFileSync(join(place.cwd, "tsconfig.json"), JSON.stringify(project));
  return outputOf(process.execPath, [TSC], place);
}

export function testOptions(options: Names, place: Place): void {
  it.each(Object.entries(options))("has every option of me %s", async (command, names) => {
    const present = await observeOptions(command, place);
    expect(names.split(" ").filter((name) => !present.includes(name))).toEqual([]);
  });
}

/** A script must print what it did. A command must end as it did: its layout and its counts of work may change. */
async function runExamples(blocks: readonly Block[], workshop: Place): Promise<void> {
  let script = "";
  for (const [index, block] of blocks.entries()) {
    const { language, options, text } = block;
    if (language === "console") {
      const lines = commandsOf(text).map(({ command }) => `$ ${command}`);
      await runBlock({ ...block, text: lines.join("\n") }, workshop);
    } else if (["js", "python"].includes(language) && !options.file) {
      script = options.continue ? `${script}\n${text}` : text;
      // A script that goes on is run once, whole.
      if (!blocks[index + 1]?.options.continue) await runBlock({ ...block, text: script }, workshop);
    } else await runBlock(block, workshop);
  }
}

/** A page whose examples all stand in today's manual is left to docs.test.ts. */
export function testExamples(pages: Readonly<Record<string, readonly Block[]>>): void {
  describe.each(Object.entries(pages))("the examples of %s", (page, blocks) => {
    const workshop = furnish(suiteFolder());
    const needs = blocks.some(({ language }) => language === "python") ? ["unix", "cobra"] : ["unix"];
    itWith(needs, "run, here or as part of today's manual", async () => {
      const today = (PAGES.includes(page) ? readPage(page).blocks : []).map((block) => JSON.stringify(block));
      if (!blocks.every((block) => today.includes(JSON.stringify(block))))
        await runExamples(blocks, workshop);
    });
  });
}
