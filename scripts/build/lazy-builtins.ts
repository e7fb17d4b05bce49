/** Loads Node's slower modules at their first use, which in most runs never comes. Each brings in Node's streams. */
import { createRequire } from "node:module";
import type { Plugin } from "esbuild";

const SLOW = /^node:(?:crypto|fs\/promises|tty|worker_threads|zlib)$/;
const NAMESPACE = "lazy-builtin";

export const lazyBuiltins: Plugin = {
  name: "lazy-builtins",
  setup(build) {
    build.onResolve({ filter: SLOW }, ({ path, kind, importer }) =>
      kind === "import-statement" && importer.endsWith(".ts") ? { path, namespace: NAMESPACE } : undefined,
    );
    // esbuild reads an export of CommonJS anew at each use.
    build.onLoad({ filter: SLOW, namespace: NAMESPACE }, ({ path }) => ({
      contents: `for (const name of ${JSON.stringify(Object.keys(createRequire(import.meta.url)(path)))})
        Object.defineProperty(exports, name, { enumerable: true, get: () => require("${path}")[name] });`,
    }));
  },
};
