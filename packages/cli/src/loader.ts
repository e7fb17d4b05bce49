/**
 * dist/loader.cjs runs the chunks of the command. They are plain scripts, because V8 can keep the compiled
 * code of those, and because Node's loader of modules is slow to start.
 */
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { tuneEngine } from "./system/engine.js";

/** What a chunk's text evaluates to; see scripts/build/chunk-script.ts. */
type Chunk = (load: (name: string) => unknown, folder: string, url: string) => unknown;

const loaded = new Map<string, { readonly script: Script; readonly exports: unknown }>();

/**
 * V8 refuses the code of another version or of other flags, but not that of another build of one version.
 * Only the project's build writes here, so the code is as trustworthy as the chunks beside it.
 */
function codeFolder(): string {
  const { version, platform, arch, execPath } = process;
  return join(__dirname, "compiled", [version, platform, arch, statSync(execPath).size].join("-"));
}

/**
 * A chunk's name holds a hash of its text, so stale code is never found. V8 would run damaged code, so each file
 * holds it twice: comparing costs far less than loading a module that has a checksum.
 */
function savedCode(name: string): Buffer | undefined {
  try {
    const copies = readFileSync(join(codeFolder(), `${name}.bin`));
    const code = copies.subarray(0, copies.length >> 1);
    return code.equals(copies.subarray(code.length)) ? code : undefined;
  } catch {
    return undefined;
  }
}

/** The exports of a chunk, as `./NAME.js`, or of one of Node's own modules. */
export function load(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  let chunk = loaded.get(name);
  if (!chunk) {
    const filename = join(__dirname, name);
    const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData: savedCode(name) });
    const run: Chunk = script.runInThisContext();
    chunk = { script, exports: run(load, __dirname, pathToFileURL(filename).href) };
    loaded.set(name, chunk);
  }
  return chunk.exports;
}

/** Once for a process and before its first chunk, because saved code is valid only under the flags that made it. */
export function start(name: string): void {
  tuneEngine();
  load(name);
}

/** Keeps all that has been compiled so far, for the processes to come. */
export function saveCode(): void {
  mkdirSync(codeFolder(), { recursive: true });
  for (const [name, { script }] of loaded) {
    const code = script.createCachedData();
    writeFileSync(join(codeFolder(), `${name}.bin`), Buffer.concat([code, code]));
  }
}
