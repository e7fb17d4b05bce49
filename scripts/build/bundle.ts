/** Bundles the command and the libraries, each with all that it imports, so that the package needs nothing else. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { type BuildOptions, type BuildResult, build, type Plugin } from "esbuild";
import { DIST, ROOT } from "../setup/paths.js";
import { withHighs, withoutHighs } from "./highs.js";
import { noticesOf } from "./notices.js";
import { writeRegistry } from "./registry.js";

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

/** What bundled CommonJS packages expect to find. */
const COMMONJS_GLOBALS = `import { createRequire as createBundleRequire } from "node:module";
const require = createBundleRequire(import.meta.url);
const __dirname = require("node:url").fileURLToPath(new URL(".", import.meta.url));`;

const COMMAND = {
  ...SHARED,
  platform: "node",
  entryPoints: {
    me: "packages/cli/src/start.ts",
    worker: "packages/cli/src/worker.ts",
    serve: "packages/cli/src/serve/main.ts",
    "serve-engine": "packages/cli/src/serve/engine.ts",
  },
  outdir: DIST,
  // linkedom looks for this native package, and does without it.
  external: ["canvas"],
  // Node scans every byte that it loads. Names stay, for profiles and stack traces.
  minifyWhitespace: true,
  banner: { js: COMMONJS_GLOBALS },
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

writeRegistry();
const builds = [build(COMMAND), build(LIBRARIES), build(BROWSER_WORKER)];
// esbuild has printed the reason already.
const results = await Promise.all(builds).catch(() => process.exit(1));
// Not imported above, since it reads the list of analyses that was just written.
await import("./python.js");
const files = new Map(results.flatMap(filesOf));
files.set("THIRD-PARTY-NOTICES.txt", noticesOf(results.map(({ metafile }) => metafile)));
// The folder may lie outside the package.
files.set("package.json", '{ "type": "module" }\n');
replaceOutput(files);
