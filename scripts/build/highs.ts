/** HiGHS solves the 0/1 problems. A bundle holds it in a chunk of its own, or goes without it. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import type { Plugin } from "esbuild";

let packed: string | undefined;

export const withHighs: Plugin = {
  name: "with-highs",
  setup(build) {
    // It is handed its binary, so it needs neither Node's modules nor the file, which a user's bundler would look for.
    build.onLoad({ filter: /[\\/]highs\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8")
        .replaceAll("if(ENVIRONMENT_IS_NODE)", "if(false)")
        .replace('new URL("highs.wasm",import.meta.url).href', '""'),
    }));
    build.onLoad({ filter: /sets[\\/]highs-binary\.ts$/ }, () => {
      packed ??= gzipSync(readFileSync(createRequire(import.meta.url).resolve("highs/runtime"))).toString(
        "base64",
      );
      return { contents: `export const PACKED_HIGHS = "${packed}";` };
    });
  },
};

/** For a script in one piece, which would otherwise be 1.8 MB larger for all who load it. */
export const withoutHighs: Plugin = {
  name: "without-highs",
  setup(build) {
    build.onLoad({ filter: /sets[\\/]highs\.ts$/ }, () => ({
      contents: `import { InputError } from "@me/lp";
export async function startHighs() {
  throw new InputError("This needs the solver of 0/1 problems, which a browser's worker does not hold.");
}`,
    }));
  },
};
