/**
 * Compiles the solver's kernels, once for each precision, and the scanner of JSON into modules of base 64.
 * This file is JavaScript because a TypeScript loader would spend 20 s on the compiler's own code.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { main as compile } from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { KERNELS, ROOT } from "../setup/paths.js";

const SCANNER = resolve(ROOT, "packages/model/src/json/binaries.generated.js");
const PRECISION_FILE = resolve(ROOT, "packages/lp/assembly/numbers/precision.ts");

const OPTIONS = `--outFile out.wasm --runtime stub --use abort= --noAssert --debug --enable simd
  --importMemory --noExportMemory`.split(/\s+/);
// A shared memory grows without detaching the typed arrays that view it. No second thread ever sees it.
const KERNEL_OPTIONS = "--enable threads --sharedMemory --initialMemory 1 --maximumMemory 65536".split(" ");

/** In instructions. Node's compiler inlines nothing in WebAssembly, so accessors and arithmetic are inlined here. */
const LARGEST_INLINED = 250;

/**
 * @param {string[]} words The entry and its own options.
 * @param {string} [precision]
 */
async function compiled(words, precision) {
  /** @type {Uint8Array | undefined} */
  let binary;
  const { error, stderr } = await compile([...words, "--baseDir", ROOT, ...OPTIONS], {
    readFile(name, folder) {
      const path = resolve(folder, name);
      if (path === PRECISION_FILE) return `export * from "./${precision}";`;
      return existsSync(path) ? readFileSync(path, "utf8") : null;
    },
    writeFile(_, contents) {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (binary && !error) return binary;
  console.error(stderr.toString());
  process.exit(1);
}

/**
 * @param {Uint8Array} binary
 * @param {boolean} hasShortLoops Whether a loop often costs less than the call of its function.
 */
function optimized(binary, hasShortLoops) {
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
  binaryen.setAllowInliningFunctionsWithLoops(hasShortLoops);
  module.optimize();
  module.optimize();
  return module.emitBinary();
}

/**
 * @param {string} path
 * @param {Record<string, Uint8Array>} binaries By the name of their constant.
 */
function writeModule(path, binaries) {
  const lines = Object.entries(binaries).map(
    ([name, binary]) => `export const ${name} = "${Buffer.from(binary).toString("base64")}";\n`,
  );
  writeFileSync(path, `// Written by scripts/build/kernels.js.\n${lines.join("")}`);
}

writeModule(SCANNER, {
  SCANNER_BINARY: optimized(await compiled(["packages/model/assembly/index.ts"]), true),
});
const kernels = ["packages/lp/assembly/index.ts", ...KERNEL_OPTIONS];
writeModule(KERNELS, {
  DOUBLE_BINARY: optimized(await compiled(kernels, "double"), false),
  QUAD_BINARY: optimized(await compiled(kernels, "quad"), false),
});
