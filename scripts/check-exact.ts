/**
 * Solves every model in some folders exactly, and holds it to the `fraction` in that folder's references.json.
 *
 *     npx tsx scripts/check-exact.ts FOLDER...
 */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { toProgram } from "@me/analysis";
import { solveExact } from "@me/lp";
import { loadModel } from "@me/model/node";
import { referenceOf } from "./support/references.js";

let count = 0;
let equal = 0;
let pivots = 0;
for (const folder of process.argv.slice(2)) {
  for (const file of readdirSync(folder)) {
    const expected = referenceOf(join(folder, file))?.fraction;
    if (expected === undefined) continue;
    const model = await loadModel(join(folder, file), { onWarning: () => {} });
    const { status, exactObjective, steps } = solveExact(toProgram(model));
    count++;
    pivots += steps.at(-1)?.iterations ?? 0;
    if (exactObjective === expected) equal++;
    else console.log(`${file}: expected ${expected}, found ${exactObjective ?? status}`);
  }
}
const seconds = (process.cpuUsage().user / 1e6).toFixed(0);
console.log(
  `${equal} of ${count} fractions are equal; pivots in rationals: ${pivots}; CPU seconds: ${seconds}`,
);
process.exitCode = count > 0 && equal === count ? 0 : 1;
