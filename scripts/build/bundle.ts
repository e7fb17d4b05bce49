/** Bundles the command and the libraries, each with all that it imports, so that the package needs nothing else. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { type BuildOptions, type BuildResult, build, type Plugin } from "esbuild";
import { DIST, ROOT } from "../setup/paths.js";
import { CHUNK_URL, chunkScript } from "./chunk-script.js";
import { saveCompiledCode } from "./compiled-code.js";
import { firstChunk } from "./first-chunk.js";
import { withHighs, withoutHighs } from "./highs.js";
import { lazyBuiltins } from "./lazy-builtins.js";
import { noticesOf } from "./notices.js";

const SHARED = {
  absWorkingDir: ROOT,
  bundle: true,
  // Each dynamic import becomes a file of its own, read only when it is needed.
  splitting: true,
  format: "esm",
  target: "es2023",
  // This inlines numeric constants, which bundling would otherwise turn into variables. `keepNames` must stay
  // off and tsconfig.json must keep class fields as assignments: either change slows the solver's hot loops.
  minifySyntax: true,
  tsconfig: "tsconfig.json",
  legalComments: "none",
  metafile: true,
  write: false,
  logLevel: "warning",
  plugins: [withHighs] as Plugin[],
} as const satisfies BuildOptions;

const COMMAND = {
  ...SHARED,
  platform: "node",
  entryPoints: {
    me: "packages/cli/src/main.ts",
    worker: "packages/cli/src/worker.ts",
    serve: "packages/cli/src/serve/main.ts",
    "serve-engine": "packages/cli/src/serve/engine.ts",
  },
  entryNames: "[name]-[hash]",
  outdir: DIST,
  // linkedom looks for this native package, and does without it.
  external: ["canvas"],
  // Node scans every byte that it loads. Names stay, for profiles and stack traces.
  minifyWhitespace: true,
  define: { "import.meta.url": CHUNK_URL },
  plugins: [withHighs, lazyBuiltins],
} satisfies BuildOptions;

const LOADER = {
  ...SHARED,
  platform: "node",
  format: "cjs",
  splitting: false,
  entryPoints: ["packages/cli/src/loader.ts"],
  outfile: join(DIST, "loader.cjs"),
} satisfies BuildOptions;

/** One build for all the entries, so that they share a single copy of each class. */
const LIBRARIES = {
  ...SHARED,
  platform: "neutral",
  mainFields: ["module", "main"],
  external: ["node:*"],
  entryPoints: ["src/*.ts", "src/node/*.ts"],
  outdir: join(DIST, "lib"),
} satisfies BuildOptions;

/** One plain script that loads nothing else, so that a page can also start it from a blob. */
const BROWSER_WORKER = {
  ...SHARED,
  platform: "browser",
  format: "iife",
  splitting: false,
  entryPoints: ["src/browser/worker.ts"],
  outdir: join(DIST, "lib"),
  plugins: [withoutHighs],
  // A worker starts no workers, so it never asks where it is.
  define: { "import.meta.url": "undefined" },
} satisfies BuildOptions;

/** The output folder may hold other things, so only what the last build wrote is removed. */
function replaceOutput(files: ReadonlyMap<string, string>): void {
  const listing = join(DIST, ".files");
  const previous = existsSync(listing) ? readFileSync(listing, "utf8").split("\n") : [];
  for (const [name, text] of files) {
    const path = join(DIST, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
  for (const name of previous) if (name && !files.has(name)) rmSync(join(DIST, name), { force: true });
  writeFileSync(listing, [...files.keys()].join("\n"));
}

type Built = BuildResult<{ metafile: true; write: false }>;

function filesOf({ outputFiles }: Built): [name: string, text: string][] {
  return outputFiles.map(({ path, text }) => [relative(DIST, path), text]);
}

/** The command starts sooner as CommonJS. The others are valid as modules too, which they are in Python's wheel. */
function starterOf(entry: string, chunk: string): string {
  if (entry === "me") return `#!/usr/bin/env node\nrequire("./loader.cjs").start("${chunk}");\n`;
  // A thread has the flags of its process already.
  return `import("./loader.cjs").then((loader) => loader.${entry === "serve" ? "start" : "load"}("${chunk}"));\n`;
}

/** The chunks as scripts, and for each entry a file of its plain name that starts its chunk. */
function commandFiles(built: Built): Map<string, string> {
  const files = new Map(filesOf(built).map(([name, text]) => [name, chunkScript(name, text)]));
  for (const [entry, source] of Object.entries(COMMAND.entryPoints)) {
    const [path = ""] =
      Object.entries(built.metafile.outputs).find(([, item]) => item.entryPoint === source) ?? [];
    files.set(`${entry}.js`, starterOf(entry, `./${basename(path)}`));
  }
  return files;
}

const command = build(COMMAND).then(({ metafile }) =>
  build({ ...COMMAND, plugins: [...COMMAND.plugins, firstChunk(metafile)] }),
);
// esbuild has printed the reason already.
const results = await Promise.all([command, build(LOADER), build(LIBRARIES), build(BROWSER_WORKER)]).catch(
  () => process.exit(1),
);
const [chunks, ...others] = results;
const files = new Map([...commandFiles(chunks), ...others.flatMap(filesOf)]);
files.set("THIRD-PARTY-NOTICES.txt", noticesOf(results.map(({ metafile }) => metafile)));
files.set("package.json", '{ "type": "commonjs" }\n');
files.set(join("lib", "package.json"), '{ "type": "module" }\n');
replaceOutput(files);
saveCompiledCode();
