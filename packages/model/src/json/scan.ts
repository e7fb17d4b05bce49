/**
 * The fast way to parse a sound model. A pass in WebAssembly rules out repeated keys, and spares `JSON.parse` the
 * dearest work: annotations that nobody will read, and a new shape of object for the metabolites of each reaction.
 */
import { compileBase64 } from "@me/lp";
import type { Value } from "../core/model.js";
import { parseValue } from "../core/value.js";
import { SCANNER_BINARY } from "./binaries.generated.js";
import { readValue } from "./described.js";

const PAGE_BYTES = 2 ** 16;
/** Room for the stack of keys before the text, and for zeros after it. */
const SPARE_PAGES = 12;

/** The exports of assembly/index.ts. */
interface Scanner {
  textStart(): number;
  scan(length: number, skipAnnotations: boolean): number;
}

let compiled: WebAssembly.Module | undefined;

/**
 * What `parseJson` gives, but with the metabolites of each reaction as the model's own map. Undefined for a file
 * that is faulty or unusual, which is left to `parseJson` and its messages, and where WebAssembly gets no memory.
 */
export function scanJson(bytes: Uint8Array, skipAnnotations: boolean): unknown {
  try {
    const document = JSON.parse(scannedText(bytes, skipAnnotations));
    for (const reaction of document.reactions) {
      if (Array.isArray(reaction.metabolites)) reaction.metabolites = termsOf(reaction.metabolites);
    }
    return document;
  } catch {
    return undefined;
  }
}

function scannedText(bytes: Uint8Array, skipAnnotations: boolean): string {
  compiled ??= compileBase64(SCANNER_BINARY);
  const checkNumber = (first: number, end: number): void => {
    const word = String.fromCharCode(...bytes.subarray(first - start, end - start));
    if (typeof parseValue(word) === "string") throw new RangeError("A double would lose digits");
  };
  // It must not grow: once any buffer has been detached, V8 runs every loop over a typed array more slowly.
  const memory = new WebAssembly.Memory({ initial: SPARE_PAGES + Math.ceil(bytes.length / PAGE_BYTES) });
  const instance = new WebAssembly.Instance(compiled, { env: { memory }, text: { checkNumber } });
  const { textStart, scan } = instance.exports as unknown as Scanner;
  const start = textStart();
  const text = new Uint8Array(memory.buffer, start);
  text.set(bytes);
  const length = scan(bytes.length, skipAnnotations);
  return new TextDecoder("utf-8", { fatal: true }).decode(text.subarray(0, length));
}

/** From ids and coefficients in turn. */
function termsOf(list: readonly unknown[]): Map<string, Value> {
  const terms = new Map<string, Value>();
  for (let index = 0; index < list.length; index += 2) {
    const value = list[index + 1];
    if (typeof value !== "number" && typeof value !== "string") throw new TypeError("No coefficient");
    terms.set(list[index] as string, readValue(value));
  }
  return terms;
}
