/** The only file that loads HiGHS. Import it with `import()` alone, so that a build can leave it out. */
import library, { type Highs } from "highs";
import { PACKED_HIGHS } from "./highs-binary.js";

export type { Highs };

/** Its types describe a CommonJS module, whose default export would be one level down. */
const load = library as unknown as (options?: object) => Promise<Highs>;

export async function startHighs(): Promise<Highs> {
  if (PACKED_HIGHS === undefined) return load();
  const text = atob(PACKED_HIGHS);
  const packed = new Uint8Array(text.length);
  for (let place = 0; place < text.length; place++) packed[place] = text.charCodeAt(place);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  const compiled = await WebAssembly.compile(await new Response(stream).arrayBuffer());
  // It ignores its documented option `wasmBinary`, and heeds this one of Emscripten's.
  return load({
    instantiateWasm: (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) =>
      WebAssembly.instantiate(compiled, imports).then(receive),
  });
}
