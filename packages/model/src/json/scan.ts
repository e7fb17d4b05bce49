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

/** The file is left to the full parser. Any other error is a fault of the scanner, and is not caught. */
class Declined extends Error {}

let compiled: WebAssembly.Module | undefined;

/**
 * What `parseJson` gives, but with the metabolites of each reaction as the model's own map. Undefined for a file
 * that is faulty or unusual, which is left to `parseJson` and its messages, and where WebAssembly gets no memory.
 */
export function scanJson(bytes: Uint8Array, skipAnnotations: boolean): unknown {
  try {
    const scanned = scannedBytes(bytes, skipAnnotations);
    const text = decliningOn(TypeError, () => new TextDecoder("utf-8", { fatal: true }).decode(scanned));
    const document = decliningOn(SyntaxError, () => JSON.parse(text));
    if (!Array.isArray(document?.reactions)) decline();
    for (const reaction of document.reactions) {
      if (Array.isArray(reaction?.metabolites)) reaction.metabolites = termsOf(reaction.metabolites);
    }
    return document;
  } catch (error) {
    if (error instanceof Declined) return undefined;
    throw error;
  }
}

function decline(): never {
  throw new Declined();
}

/** For a built-in function that refuses its input with this kind of error. */
function decliningOn<Result>(refusal: ErrorConstructor, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof refusal ? new Declined() : error;
  }
}

function scannedBytes(bytes: Uint8Array, skipAnnotations: boolean): Uint8Array {
  compiled ??= compileBase64(SCANNER_BINARY);
  const decoder = new TextDecoder();
  const checkNumber = (first: number, end: number): void => {
    const word = decoder.decode(bytes.subarray(first - start, end - start));
    if (typeof parseValue(word) === "string") decline();
  };
  // It must not grow: once any buffer has been detached, V8 runs every loop over a typed array more slowly.
  const initial = SPARE_PAGES + Math.ceil(bytes.length / PAGE_BYTES);
  const memory = decliningOn(RangeError, () => new WebAssembly.Memory({ initial }));
  const instance = new WebAssembly.Instance(compiled, { env: { memory }, text: { checkNumber, decline } });
  const { textStart, scan } = instance.exports as unknown as Scanner;
  const start = textStart();
  const text = new Uint8Array(memory.buffer, start);
  text.set(bytes);
  return text.subarray(0, scan(bytes.length, skipAnnotations));
}

/** From ids and coefficients in turn. */
function termsOf(list: readonly unknown[]): Map<string, Value> {
  const terms = new Map<string, Value>();
  for (let index = 0; index < list.length; index += 2) {
    const value = list[index + 1];
    if (typeof value !== "number" && typeof value !== "string") decline();
    terms.set(list[index] as string, readValue(value));
  }
  return terms;
}
