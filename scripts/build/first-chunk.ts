/**
 * Keeps the code of `me fba` in one file. esbuild makes a chunk for each set of entries that share some code, and
 * each chunk costs the start about a millisecond. Code that every entry imports is one set, so each is made to.
 */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Metafile, Plugin } from "esbuild";
import { ROOT } from "../setup/paths.js";

const FIRST = ["packages/cli/src/commands/fba/run.ts", "packages/cli/src/output/write-result.ts"];

/** `metafile` is that of a build without this plugin. */
export function firstChunk({ inputs, outputs }: Metafile): Plugin {
  const members = new Set(FIRST);
  for (const file of members) {
    for (const { path, kind, external } of inputs[file].imports) {
      if (kind === "import-statement" && !external && path in inputs) members.add(path);
    }
  }
  // In a member, the import would close a circle.
  const entries = Object.values(outputs).flatMap(({ entryPoint }) =>
    entryPoint && !members.has(entryPoint) ? [resolve(ROOT, entryPoint)] : [],
  );
  const imports = FIRST.map((file) => `\nimport ${JSON.stringify(resolve(ROOT, file))};`).join("");
  return {
    name: "first-chunk",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) =>
        entries.includes(path) ? { contents: readFileSync(path, "utf8") + imports, loader: "ts" } : undefined,
      );
    },
  };
}
