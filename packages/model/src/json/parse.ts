import { parseValue } from "../core/value.js";
import { MAX_DEPTH } from "../files/limits.js";
import { CarefulParser } from "./careful-parser.js";

/** A number that may lose digits as a double: a long one, or one with a three-digit exponent. */
const DOUBTFUL_NUMBER = /[:,[]\s*(-?(?:[\d.]{16,}(?:[eE][+-]?\d+)?|[\d.]+[eE][+-]?\d{3,}))/g;
const KEY_END = /"\s*:/g;

/**
 * JSON as Python writes it, with bare `Infinity` and `NaN`. A number that a double cannot hold becomes a
 * string, and a repeated key is an error. The built-in parser, which is several times faster, serves
 * wherever it provably gives the same result.
 */
export function parseJson(text: string): unknown {
  return (losesDigits(text) ? undefined : parseBuiltIn(text)) ?? new CarefulParser(text).parse();
}

function losesDigits(text: string): boolean {
  for (const [, number] of text.matchAll(DOUBTFUL_NUMBER)) {
    if (typeof parseValue(number) === "string") return true;
  }
  return false;
}

/** Undefined if the text is not strict JSON, or if it may have held more keys than the result does. */
function parseBuiltIn(text: string): unknown {
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch {
    return undefined;
  }
  let written = 0;
  for (KEY_END.lastIndex = 0; KEY_END.test(text); ) written++;
  return countKeys(document, 1) === written ? document : undefined;
}

/** NaN if the value is nested too deeply. */
function countKeys(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null) return 0;
  if (depth > MAX_DEPTH) return Number.NaN;
  let count = 0;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      if (typeof value[index] === "object") count += countKeys(value[index], depth + 1);
    }
    return count;
  }
  for (const key in value) count += 1 + countKeys((value as Record<string, unknown>)[key], depth + 1);
  return count;
}
