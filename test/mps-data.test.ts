import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { readMps, writeMps } from "@me/lp";
import { expect, it } from "vitest";
import { dataPath, describeWith, references } from "./support/index.js";

/** Between them, these hold every quirk that the Netlib files have. */
const QUIRKY = {
  netlib: "forplan blend sierra 25fv47 e226 boeing1 pilot4 80bau3b brandy standgub fit2d grow7",
  "netlib-infeasible": "mondou2 pang greenbea",
};

describeWith("data", "Netlib's MPS files", () => {
  const cases = Object.entries(QUIRKY).flatMap(([folder, ids]) => ids.split(" ").map((id) => [folder, id]));

  it.each(cases)("%s/%s has its published size, and survives writing", (folder, id) => {
    const { program } = readMps(gunzipSync(readFileSync(dataPath(folder, `${id}.mps.gz`))).toString());
    const { rowCount, columnCount, value } = program.matrix;
    const nonzeros = value.hi.filter((entry) => entry !== 0).length;
    expect(references(folder)[id]).toMatchObject({ rows: rowCount, columns: columnCount, nonzeros });
    expect(readMps(writeMps(program).text).program).toEqual(program);
  });
});
