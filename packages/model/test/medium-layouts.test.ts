import { expect, it } from "vitest";
import { getMedium, readModel, withMediumFrom } from "../src/index.js";

const compounds = {
  glc__D: "D-Glucose",
  o2: "Oxygen",
  lac__D: "D-Lactate",
  lac__L: "L-Lactate",
  mal__L: "Malate",
};
const model = await readModel(
  JSON.stringify({
    metabolites: Object.entries(compounds).map(([id, name]) => ({
      id: `${id}_e`,
      name,
      annotation: id === "glc__D" ? { "seed.compound": "cpd00027" } : {},
    })),
    reactions: Object.keys(compounds).map((id) => ({
      id: `EX_${id}_e`,
      metabolites: { [`${id}_e`]: -1 },
      lower_bound: -1,
      upper_bound: 9,
    })),
  }),
);

async function mediumIn(text, mediumName) {
  const warnings = [];
  const fed = await withMediumFrom(model, text, {
    mediumName,
    onWarning: (message) => warnings.push(message),
  });
  return [Object.fromEntries(getMedium(fed)), warnings.join("\n")];
}

it.each([
  "EX_glc_D[e]",
  "EX_glc(e)",
  "R_EX_glc__D_e",
  "R_EX_glc_DASH_D_LPAREN_e_RPAREN_",
  "glc__D_e",
  "glc-D",
  "d-glucose",
  "cpd00027",
])("matches %s, and reports it", async (id) => {
  expect(await mediumIn(`reaction,limit\n${id},8`)).toEqual([
    { EX_glc__D_e: 8 },
    expect.stringContaining(`${id} as EX_glc__D_e`),
  ]);
});

const CARVEME = "medium\tdescription\tcompound\tname\nA\t\tglc__D\t\nA\t\tzn2\t\nB\t\to2\t";

it.each([
  ["compounds,name,maxFlux\ncpd00027,D-Glucose,10\ncpd00034,Zn2+,100"],
  [CARVEME, "A"],
  ["reaction,flux,metabolite\nEX_glc__D_m,10.0,glc__D_m\nEX_zn2_m,1,zn2_m"],
  ["Reaction\tFlux Value\nEX_glc_D[e]\t10\nEX_zn2[e]\t1"],
  ["EX_glc_D(e)\t-10\nEX_zn2(e)\t-1\nEX_o2(e)\t0"],
])("goes on past a compound that the model lacks in %j", async (text, name) => {
  expect(await mediumIn(text, name)).toEqual([{ EX_glc__D_e: 10 }, expect.stringMatching(/left out \(1\)/)]);
});

it.each([
  ["reaction,limit\nEX_lac(e),1", /Line 2: .*may mean EX_lac__D_e or EX_lac__L_e/],
  ["reaction,limit\nmal__D,1", /no reaction "mal__D"/],
  ["reaction,limit\nglc__D_c,1", /no reaction/],
  ["reaction,limit\nEX_o2_e,1\nOxygen,2", /Line 3: .*twice/],
  ["EX_o2_e,-1\nEX_zn2_e,-1", /Line 2: .*no reaction/],
  ["EX_o2_e,n/a\nEX_glc__D_e,1", /Line 1: .*not a number/],
  ["reaction,lower bound\nEX_o2_e,1", /all negative/],
  ["reaction,lower,upper\nEX_o2_e,-1,0", /--bounds/],
  ["compounds,name,maxFlux\ncpd00034,Zn2+,100", /exchange for nothing/],
  [CARVEME, /media A, B\. Choose/],
  [CARVEME, /None is named "C"/, "C"],
  ["reaction,limit\nEX_o2_e,1", /no column "medium"/, "A"],
])("refuses %j", async (text, message, name) => {
  await expect(mediumIn(text, name)).rejects.toThrow(message);
});

it("warns of a point that may be a thousands mark", async () => {
  expect(await mediumIn("EX_glc__D_e\t8\nEX_o2_e\t1.000")).toEqual([
    { EX_glc__D_e: 8, EX_o2_e: 1 },
    expect.stringContaining('"1.000" was read as 1'),
  ]);
});
