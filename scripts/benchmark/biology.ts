/** `me limits` against `me growth`, and `me diagnose`. */
import { join } from "node:path";
import { printHeader, printRow } from "../support/markdown.js";
import { timeCommand } from "./processes.js";

export function benchmarkBiology(data: string): void {
  const iJL1678b = join(data, "me/iJL1678b.reduced.json.gz");
  const iML1515 = join(data, "bigg/iML1515.json.gz");
  printHeader(["Model"], ["growth, s", "limits, s", "Ratio"]);
  for (const [name, ...words] of [
    ["iJL1678b, glucose 5", iJL1678b, "--bound", "EX_glc__D_e=-5:"],
    ["Syn3A", join(data, "me/syn3a.coralme.json.gz")],
  ]) {
    const [growth, limits] = ["growth", "limits"].map((command) => timeCommand([command, ...words]).seconds);
    printRow([name, growth.toFixed(2), limits.toFixed(2), (limits / growth).toFixed(2)]);
  }
  printHeader(["Model"], ["diagnose, s"]);
  for (const [name, file, uptake] of [
    ["iML1515 without glucose", iML1515, "EX_glc__D_e"],
    ["iML1515 without molybdate", iML1515, "EX_mobd_e"],
    ["iJL1678b without phosphate", iJL1678b, "EX_pi_e"],
  ]) {
    printRow([name, timeCommand(["diagnose", file, "--bound", `${uptake}=0:`]).seconds.toFixed(2)]);
  }
}
