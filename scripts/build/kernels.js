/**
 * Compiles packages/lp/assembly to WebAssembly, once for each precision, into a module that the solver imports.
 * This file is JavaScript because a TypeScript loader would spend 20 s on the compiler's own code.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { main as compile } from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { KERNELS, ROOT } from "../setup/paths.js";

const ENTRY = "packages/lp/assembly/index.ts";
const PRECISION_FILE = resolve(ROOT, "packages/lp/assembly/numbers/precision.ts");

// A shared memory grows without detaching the typed arrays that view it. No second thread ever sees it.
const OPTIONS = `--runtime stub --use abort= --noAssert --debug --enable simd,threads
  --importMemory --sharedMemory --noExportMemory --initialMemory 1 --maximumMemory 65536`.split(/\s+/);

/** In instructions. Node's compiler inlines nothing in WebAssembly, so accessors and arithmetic are inlined here. */
const LARGEST_INLINED = 250;

/** @param {string} precision */
async function compileIn(precision) {
  /** @type {Uint8Array | undefined} */
  let binary;
  const { error, stderr } = await compile(
    [ENTRY, "--baseDir", ROOT, "--outFile", "kernels.wasm", ...OPTIONS],
    {
      readFile(name, folder) {
        const path = resolve(folder, name);
        if (path === PRECISION_FILE) return `export * from "./${precision}";`;
        return existsSync(path) ? readFileSync(path, "utf8") : null;
      },
      writeFile(_, contents) {
        if (typeof contents !== "string") binary = contents;
      },
    },
  );
  if (binary && !error) return binary;
  console.error(stderr.toString());
  process.exit(1);
}

/** @param {Uint8Array} binary */
function optimized(binary) {
  const { Features } = binaryen;
  const module = binaryen.readBinary(binary);
  const basics =
    Features.BulkMemory | Features.BulkMemoryOpt | Features.NontrappingFPToInt | Features.SignExt;
  module.setFeatures(basics | Features.MutableGlobals | Features.Atomics | Features.SIMD128);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  // Names stay, for profiles.
  binaryen.setDebugInfo(true);
  binaryen.setFlexibleInlineMaxSize(LARGEST_INLINED);
  binaryen.setOneCallerInlineMaxSize(0);
  module.optimize();
  module.optimize();
  return module.emitBinary();
}

const lines = ["// Written by scripts/build/kernels.js."];
for (const precision of ["double", "quad"]) {
  const text = Buffer.from(optimized(await compileIn(precision))).toString("base64");
  lines.push(`export const ${precision.toUpperCase()}_BINARY = "${text}";`);
}
writeFileSync(KERNELS, `${lines.join("\n")}\n`);
