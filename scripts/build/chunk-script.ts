/**
 * Turns a chunk that esbuild wrote as a module into a script for packages/cli/src/loader.ts: one function, which
 * returns the exports. esbuild's own CommonJS would put a getter into each use of an import, hot loops included.
 */
import { Script } from "node:vm";

/** What stands for `import.meta.url` in a chunk. */
export const CHUNK_URL = "chunkUrl";

const IMPORT = /\bimport(?:(\{[\w$, ]*\})from)?("[\w./:-]+");/g;
const EXPORTS = /export(?:\{([^}]*)\});\s*$/;
const LAZY_IMPORT = /\bimport\(("[^"]+")\)/g;
/** Exports are copied once, when their chunk has run. Those of a module that esbuild defers would be missed. */
const DEFERRED_MODULE = /\b__esm\(/;

/** `text` is without white space. Whatever else only a module may hold is a syntax error here, in the build. */
export function chunkScript(name: string, text: string): string {
  if (DEFERRED_MODULE.test(text)) throw new Error(`${name} holds a module that CommonJS code requires.`);
  const body = text
    .replace(IMPORT, (_, names: string | undefined, path: string) =>
      names ? `const${names.replaceAll(" as ", ":")}=require(${path});` : `require(${path});`,
    )
    .replace(LAZY_IMPORT, "Promise.resolve($1).then(require)")
    .replace(EXPORTS, (_, names: string) => `return{${names.replace(/([^,]+) as ([^,]+)/g, "$2:$1")}};`);
  // Bundled CommonJS packages expect the first two.
  const script = `(function(require,__dirname,${CHUNK_URL}){"use strict";${body}\n})`;
  new Script(script, { filename: name });
  return script;
}
