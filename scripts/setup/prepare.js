/**
 * Brings a checkout up to date: the dependencies, then the build. This folder is JavaScript because it runs
 * before anything that could read TypeScript is installed. It never writes to standard output.
 */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { DIST, KERNELS, MANIFEST, ROOT } from "./paths.js";

const LOCK_FILE = join(ROOT, "pnpm-lock.yaml");
/** pnpm keeps a copy of the lock file that it last installed. */
const INSTALLED_LOCK_FILE = join(ROOT, "node_modules/.pnpm/lock.yaml");
/** Left by `npm install`, which knows nothing of the workspace and unlinks its packages. */
const NPM_RECORD = join(ROOT, "node_modules/.package-lock.json");
const FINGERPRINT_FILE = join(DIST, ".fingerprint");
const KERNEL_SOURCES = [
  "packages/lp/assembly",
  "packages/lp/src/basis.ts",
  "packages/lp/src/kernels/negligible.ts",
  "packages/lp/src/quad/error-free.ts",
  "packages/model/assembly",
  "scripts/build/kernels.js",
];
const STANDARD_ERROR = 2;

/** Installs and builds whatever is out of date. */
export function prepare() {
  if (existsSync(NPM_RECORD)) rmSync(join(ROOT, "node_modules"), { recursive: true });
  if (textOf(INSTALLED_LOCK_FILE) !== textOf(LOCK_FILE)) install();
  compileKernels();
  const packages = readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/src`);
  const sources = ["src", "scripts/build", "models", ...packages];
  if (textOf(FINGERPRINT_FILE) === fingerprintOf(sources) && existsSync(join(DIST, "me.js"))) return;
  runScript("scripts/build/bundle.ts");
  runScript("scripts/build/page.ts");
  // The build may have rewritten the lists of analyses.
  writeFileSync(FINGERPRINT_FILE, fingerprintOf(sources));
}

/** The fingerprint of its sources is the last line of the generated file. */
function compileKernels() {
  const stamp = `// ${fingerprintOf(KERNEL_SOURCES)}\n`;
  if (textOf(KERNELS)?.endsWith(stamp)) return;
  run("Compiling the kernels", process.execPath, ["scripts/build/kernels.js"]);
  appendFileSync(KERNELS, stamp);
}

/** @param {string} path A TypeScript file, from the root of the checkout. */
export function runScript(path) {
  run(path, process.execPath, ["--import", "tsx", path]);
}

function install() {
  console.error("Installing the dependencies...");
  const pnpm = [
    "--yes",
    "--loglevel=error",
    MANIFEST.packageManager,
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
  ];
  const settings = ["--prod=false", "--config.confirm-modules-purge=false", "--loglevel=warn"];
  // An npm that started us hands down its own settings, and `--global` or `--dry-run` must not reach npx.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_config_(global|location|dry_run|json)$/i.test(name),
    ),
  );
  // On Windows npx is a batch file, which only a shell can start. Node warns if a shell is given separate words.
  run("Installing", ["npx", ...pnpm, ...settings].join(" "), [], { env, shell: true });
}

/**
 * @param {string} step
 * @param {string} program
 * @param {string[]} words
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
function run(step, program, words, options) {
  const { status, error } = spawnSync(program, words, {
    cwd: ROOT,
    stdio: ["ignore", STANDARD_ERROR, STANDARD_ERROR],
    ...options,
  });
  if (status === 0) return;
  console.error(`${step} failed${error ? `: ${error.message}` : "; see above."}`);
  process.exit(1);
}

/**
 * Changes whenever one of these files, or of the files in these folders, is edited, added or removed.
 * @param {string[]} paths
 */
function fingerprintOf(paths) {
  const files = paths.flatMap((path) =>
    statSync(join(ROOT, path)).isDirectory()
      ? readdirSync(join(ROOT, path), { recursive: true, encoding: "utf8" }).map((name) => join(path, name))
      : [path],
  );
  const hash = createHash("sha256");
  for (const file of [...files.sort(), "package.json", "pnpm-lock.yaml", "tsconfig.json"]) {
    const { size, mtimeMs } = statSync(join(ROOT, file));
    hash.update(`${file} ${size} ${mtimeMs}\n`);
  }
  return hash.digest("hex");
}

/**
 * Without the carriage returns that git may add on Windows.
 * @param {string} path
 */
function textOf(path) {
  return existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r", "") : undefined;
}
