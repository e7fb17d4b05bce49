/** LPs with known answers: each folder of them has a references.json. */
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type LinearProgram, Quad, readMps } from "@me/lp";
import { unzipBytes } from "@me/model/node";

export interface Reference {
  readonly status?: string;
  readonly objective?: string | null;
  readonly fraction?: string;
}

/** No more can be told in Quad. */
const MOST_DIGITS = 30;

export function nameOf(path: string): string {
  return basename(path).replace(/\.(mps|json|xml|mat)(\.gz)?$/, "");
}

export function referenceOf(path: string): Reference | undefined {
  const references: Record<string, Reference | undefined> = JSON.parse(
    readFileSync(join(dirname(path), "references.json"), "utf8"),
  );
  return references[basename(path)] ?? references[nameOf(path)];
}

/** Against the file's reference optimum; absolute where that is 0, and NaN where there is none. */
export function correctDigits(value: Quad, path: string): number {
  const objective = referenceOf(path)?.objective;
  if (!objective) return Number.NaN;
  const optimum = Quad.from(objective);
  const error = Math.abs(value.minus(optimum).hi / (optimum.hi || 1));
  return Math.min(Math.max(Math.floor(-Math.log10(error)), 0), MOST_DIGITS);
}

export async function readUnzipped(path: string): Promise<Uint8Array> {
  return unzipBytes(readFileSync(path));
}

export async function readProgram(path: string): Promise<LinearProgram> {
  return readMps(new TextDecoder().decode(await readUnzipped(path))).program;
}
