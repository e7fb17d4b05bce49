/** Writes the libraries' type declarations, with paths in place of the workspace's package names. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { DIST, ROOT } from "../setup/paths.js";

const TYPES = join(DIST, "types");
const WORKSPACE_IMPORT = /(?<=(?:from |import\()")@me\/([^"/]+)(\/[^"]+)?(?=")/g;

function compile(): void {
  const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
  const project = join(ROOT, "scripts/build/tsconfig.types.json");
  const { status } = spawnSync(process.execPath, [compiler, "-p", project, "--outDir", TYPES], {
    stdio: "inherit",
  });
  if (status !== 0) process.exit(1);
}

function pathFrom(file: string, name: string, entry = ""): string {
  const { exports } = JSON.parse(readFileSync(join(ROOT, "packages", name, "package.json"), "utf8"));
  const pattern = Object.keys(exports).find(
    (key) => key.endsWith("*") && `.${entry}`.startsWith(key.slice(0, -1)),
  );
  const source =
    exports[`.${entry}`] ??
    exports[pattern ?? ""].replace("*", `.${entry}`.slice((pattern ?? "").length - 1));
  const target = join(TYPES, "packages", name, source.replace(/\.ts$/, ".js"));
  return `./${relative(dirname(file), target).replaceAll("\\", "/")}`;
}

rmSync(TYPES, { recursive: true, force: true });
compile();
// The folder above is CommonJS.
writeFileSync(join(TYPES, "package.json"), '{ "type": "module" }\n');
for (const name of readdirSync(TYPES, { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".d.ts")) continue;
  const file = join(TYPES, name);
  const text = readFileSync(file, "utf8");
  writeFileSync(
    file,
    text.replace(WORKSPACE_IMPORT, (_, workspace, entry) => pathFrom(file, workspace, entry)),
  );
}
