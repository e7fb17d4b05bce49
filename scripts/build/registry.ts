/**
 * Lists the analyses and their presenters, so that a new one is named nowhere else. The lists are committed, for
 * editors and readers, and each build brings them up to date.
 */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT } from "../setup/paths.js";

const HEADER = "// Written by scripts/build/registry.ts. Do not edit.";

interface Module {
  readonly name: string;
  readonly variable: string;
  readonly path: string;
}

function modulesIn(root: string, folder: string, ending: string): Module[] {
  const files = readdirSync(join(ROOT, root, folder), { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => file.endsWith(ending))
    .map((file) => {
      const name = basename(file, ending);
      const variable = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
      return { name, variable, path: `./${join(folder, file).replaceAll("\\", "/").replace(/ts$/, "js")}` };
    })
    .sort((one, other) => (one.name < other.name ? -1 : 1));
}

export function writeGenerated(path: string, text: string): void {
  const file = join(ROOT, path);
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}

function write(path: string, ...lines: (string | readonly string[])[]): void {
  writeGenerated(path, `${[HEADER, ...lines.flat()].join("\n")}\n`);
}

function importsOf(modules: readonly Module[], suffix: string): string[] {
  return modules.map(({ variable, path }) => `import ${variable}${suffix} from "${path}";`);
}

function listOf(modules: readonly Module[], suffix: string): string {
  return modules.map(({ variable }) => variable + suffix).join(", ");
}

export function writeRegistry(): void {
  const [analysis, report] = ["packages/analysis/src", "packages/report/src"];
  const definitions = modulesIn(analysis, ".", ".definition.ts");
  const analyses = modulesIn(analysis, ".", ".analysis.ts");
  const presenters = modulesIn(report, "analyses", ".ts");
  write(
    `${analysis}/definitions.generated.ts`,
    'import type { Definition } from "./running/define.js";',
    importsOf(definitions, ""),
    `export const DEFINITIONS: readonly Definition[] = [${listOf(definitions, "")}];`,
  );
  write(
    `${analysis}/analyses.generated.ts`,
    'import type { AnyAnalysis } from "./running/steps.js";',
    importsOf(analyses, ""),
    `export const ANALYSES: readonly AnyAnalysis[] = [${listOf(analyses, "")}];`,
  );
  write(
    `${analysis}/functions.generated.ts`,
    'import { Library } from "./running/library.js";',
    importsOf(analyses, "Analysis"),
    `const library = new Library([${listOf(analyses, "Analysis")}]);`,
    analyses.flatMap(({ variable }) => [
      `export const ${variable} = library.onThisThread(${variable}Analysis);`,
      `export const ${variable}Async = library.onWorkers(${variable}Analysis);`,
    ]),
  );
  write(
    `${report}/presenters.generated.ts`,
    'import type { Presenter } from "./presenter.js";',
    importsOf(presenters, ""),
    "export const PRESENTERS: Record<string, Presenter> = {",
    presenters.map(({ name, variable }) => `  "${name}": ${variable},`),
    "};",
  );
}
