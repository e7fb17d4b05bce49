import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout. */
export const ROOT = resolve(fileURLToPath(import.meta.url), "../../..");

/** The build's output folder, which `ME_DIST` can move. */
export const DIST = resolve(ROOT, process.env.ME_DIST || "dist");

/** @type {{ name: string, version: string, packageManager: string }} */
export const MANIFEST = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The solver's WebAssembly, which the build writes. */
export const KERNELS = join(ROOT, "packages/lp/src/kernels/binaries.generated.js");
