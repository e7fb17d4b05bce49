/**
 * Solves the Maros-Meszaros problems of up to 5,000 variables, and prints those that differ from the published optimum.
 * FOLDER holds their QPS files and the collection's 00README.QP.
 *
 *     npx tsx scripts/check-qps.ts FOLDER
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, readQps, solveQuadratic } from "@me/lp";

const MOST_VARIABLES = 5000;
/** The published values have eight digits. */
const TOLERANCE = 2e-7;

const [folder] = process.argv.slice(2);
const textOf = (name: string): string => readFileSync(join(folder, name), "latin1");
const keyOf = (name: string): string => name.toLowerCase().replace(/\.qps$|_/g, "");
const table = textOf("00README.QP").matchAll(/^(\S+) +\d+ +(\d+)(?: +\d+){3} +(\S+)\s*$/gm);
const optima = new Map(
  [...table]
    .filter(([, , size]) => Number(size) <= MOST_VARIABLES)
    .map(([, name, , value]) => [keyOf(name), Number(value)]),
);
const files = readdirSync(folder).filter((name) => optima.has(keyOf(name)));
let agreeing = 0;
for (const name of files) {
  const published = optima.get(keyOf(name)) ?? Number.NaN;
  try {
    const { program, hessian } = readQps(textOf(name));
    if (!hessian) throw new InputError("it has no quadratic section");
    const { status, objective } = solveQuadratic({ ...program, hessian });
    if (status === "optimal" && Math.abs(objective.hi - published) <= TOLERANCE * Math.abs(published) + 1e-9)
      agreeing++;
    else console.log(`${name}: ${status} at ${objective}, published ${published}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.log(`${name}: ${error.message}`);
  }
}
console.log(`${agreeing} of ${files.length} agree, in ${(performance.now() / 1000).toFixed(0)} s`);
