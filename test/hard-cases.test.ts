/** Small models on which a plausible answer is wrong. Each right value is worked out beside it. */
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ME, meJson, outputOf, ROOT, me as runMe, suiteFolder } from "./support/index.js";

/** Rows of `[id, stoichiometry, lower, upper, rule]`. The last reaction is the objective, unless `aim` names others. */
function modelText(rows, aim = { [rows.at(-1)[0]]: 1 }, more = {}) {
  const ids = new Set(rows.flatMap(([, metabolites]) => Object.keys(metabolites)));
  return JSON.stringify({
    metabolites: [...ids].map((id) => ({ id, compartment: id.endsWith("_e") ? "e" : "c" })),
    reactions: rows.map(([id, metabolites, lower_bound, upper_bound, gene_reaction_rule = ""]) => ({
      id,
      metabolites,
      lower_bound,
      upper_bound,
      gene_reaction_rule,
      objective_coefficient: aim[id] ?? 0,
    })),
    ...more,
  });
}

const root = suiteFolder();

/** Runs lines of the command on a model, in a folder that also has these files. */
function on(model, files = {}) {
  const cwd = mkdtempSync(join(root, "case-"));
  for (const [name, text] of Object.entries({ "model.json": model, ...files }))
    writeFileSync(join(cwd, name), text);
  const call = (run) => (line) => {
    const [command, ...words] = line.split(" ");
    return run([command, "model.json", ...words], { cwd });
  };
  return {
    json: call(meJson),
    text: call((words, options) => outputOf(process.execPath, [ME, ...words], options)),
    run: call(runMe),
  };
}

const FED = [
  ["EX_s_e", { s_e: -1 }, -6, 0],
  ["UPTAKE", { s_e: -1, p_c: 1, w_e: 1 }, 0, 100, "one or other"],
  ["EX_w_e", { w_e: -1 }, 0, 100],
  ["BIOMASS", { p_c: -2 }, 0, 100],
];

describe.concurrent("a screen", () => {
  it("remembers a deleted isozyme", async () => {
    const { json } = on(modelText(FED));
    expect((await json("knockout --delete one --genes other")).rows[0].growth).toBe(0);
    expect((await json("lethals --delete one")).rows).toEqual([{ ids: ["other"] }]);
  });

  /** Without enzA, `(mu + decay)(mu + upkeep) / 2 + mu^2 / 4 <= mu`. */
  function mutantCell(decay, upkeep) {
    const model = JSON.parse(readFileSync(join(ROOT, "models/small-me.json"), "utf8"));
    const reactions = Object.fromEntries(model.reactions.map((reaction) => [reaction.id, reaction]));
    reactions.FERMENT.metabolites.protein_enzA = "-(mu + 0.1)/5";
    reactions.RESPIRE.metabolites.protein_enzB = `-(mu + ${decay})/2`;
    reactions.MAINTAIN.lower_bound = upkeep;
    return on(JSON.stringify(model));
  }

  it("finds an ME mutant that grows only between two usual rates", async () => {
    // 3 mu^2 - 2.2 mu + 0.385 <= 0 holds from 0.288 to 0.445.
    const { json } = mutantCell(0.35, 0.55);
    const [row] = (await json("knockout --genes enzA")).rows;
    expect(row).toMatchObject({ status: "optimal", proved: true });
    expect(row.growth).toBeCloseTo((2.2 + Math.sqrt(2.2 ** 2 - 12 * 0.385)) / 6, 8);
    expect((await json("knockout --genes enzA --essential")).rows[0].essential).toBe(false);
    expect((await json("lethals --order 1")).rows).toEqual([{ ids: ["rib"], proved: true }]);
  });

  it("says where death rests only on the rates tried", async () => {
    // 3 mu^2 - 1.8 mu + 0.6 has no root, and only an amount falls short.
    const { json, text } = mutantCell(0.5, 0.6);
    const verdicts = [
      { ids: ["enzA"], proved: false },
      { ids: ["rib"], proved: true },
    ];
    for (const line of ["knockout", "knockout --essential", "lethals --order 1"])
      expect((await json(`${line} --genes enzA,rib`)).rows).toMatchObject(verdicts);
    expect(await text("knockout")).toContain("rests only on the rates that were tried");
  });

  it("does not take an objective below zero for one that is stopped", async () => {
    const trade = [
      ["BUY", { a: 1 }, 1, 1],
      ["DUMP", { a: -1 }, 0, 9],
      ["SELL", { a: -1 }, 0, 9],
    ];
    const { rows } = await on(modelText(trade, { BUY: -1, SELL: 3 })).json(
      "knockout --reactions --essential",
    );
    expect(rows.map(({ essential }) => essential)).toEqual([true, false, false]);
  });
});

describe.concurrent("an objective that is no growth", () => {
  it.each([
    "knockout --pairs",
    "knockout --essential",
    "lethals",
    "limits",
    "diagnose --bound EX_s_e=0:",
    "envelope --product BIOMASS",
  ])("is not called so by %s", async (line) => {
    const { text } = on(modelText(FED));
    expect(await text(line)).toMatch(/grow|essential/i);
    expect(await text(`${line} --objective EX_w_e`)).not.toMatch(/grow|essential|lethal/i);
  });

  it.each(["knockout", "knockout --essential", "lethals", "limits", "diagnose"])(
    "is missed by %s",
    async (line) => {
      const { stdout, stderr } = await on(modelText(FED, {})).run(line);
      expect(stderr).toContain("has no objective");
      expect(stdout + stderr).not.toMatch(/grow|essential/i);
    },
  );
});

describe.concurrent("diagnose", () => {
  it("finds a remedy that gives only a trace of growth", async () => {
    const { json } = on(modelText(FED));
    const { verified } = await json("diagnose --bound EX_s_e=0: --bound BIOMASS=:2e-7");
    expect(verified).toEqual([{ uptakes: { EX_s_e: 6 }, growth: 2e-7 }]);
  });

  it("leaves out of a remedy what would only speed growth", async () => {
    const cell = [
      ["EX_s_e", { s_e: -1 }, 0, 0],
      ["EX_v_e", { v_e: -1 }, 0, 0],
      ["MAKE_V", { s_e: -1, v_e: 1 }, 0, 1e-9],
      ["BIOMASS", { s_e: -1, v_e: -1 }, 0, 100],
    ];
    expect((await on(modelText(cell)).json("diagnose")).remedies).toEqual([["EX_s_e"]]);
  });

  it("does not feed the cell its own biomass", async () => {
    const cell = [
      ["EX_s_e", { s_e: -1 }, 0, 0],
      ["MAKE", { s_e: -2, cell_e: 1 }, 0, 100],
      ["EX_cell_e", { cell_e: -1 }, 0, 100],
    ];
    const { verified } = await on(modelText(cell)).json("diagnose");
    expect(verified).toEqual([{ uptakes: { EX_s_e: 10 }, growth: 5 }]);
  });

  it("tells a closed secretion from a closed uptake", async () => {
    const { causes } = await on(modelText(FED)).json("diagnose --bound EX_w_e=:0");
    expect(causes).toEqual([{ metabolite: "p_c", kind: "closed secretion", ids: ["EX_w_e"] }]);
  });

  it.each([
    ["--bound EX_w_e=50: --bound UPTAKE=:70", { id: "EX_w_e.lb", value: 50, original: 0 }],
    ["--bound EX_s_e=-1: --bound BIOMASS=0:0", { id: "BIOMASS.ub", value: 0, original: 100 }],
  ])("names the one bound at fault in %s", async (words, edit) => {
    expect((await on(modelText(FED)).json(`diagnose ${words}`)).edits).toEqual([edit]);
  });
});

describe.concurrent("an envelope", () => {
  it("has every point on an axis that is fixed at a seventh", async () => {
    const cell = [
      ["FOOD", { a: 1 }, 1, 1],
      ["SOURCE", { b: 1 }, 0, 3],
      ["PRODUCT", { b: -1 }, 0, 10],
      ["BIOMASS", { a: -7 }, 0, 10],
    ];
    const { rows } = await on(modelText(cell)).json("envelope --product PRODUCT --points 5");
    expect(rows).toMatchObject(Array(5).fill({ minimum: 0, maximum: 3, status: "optimal" }));
  });

  it("gives the highest yield, which is not that of the most product", async () => {
    const cell = [
      ["EX_s_e", { s_e: -1 }, -10, 0],
      ["THRIFTY", { s_e: -1, p_e: 2 }, 0, 1],
      ["WASTEFUL", { s_e: -2, p_e: 1 }, 0, 100],
      ["EX_p_e", { p_e: -1 }, 0, 100],
      ["BIOMASS", { s_e: -1 }, 0, 2],
    ];
    const { rows } = await on(modelText(cell)).json(
      "envelope --product EX_p_e --substrate EX_s_e --points 2",
    );
    // At a growth of 2, the thrifty route alone makes 2 of 3, and both make 5.5 of 10.
    expect(rows[0]).toMatchObject({ maximum: 6.5, maximumYield: 0.65, lowestYield: 0.5, highestYield: 2 });
    expect(rows[1]).toMatchObject({ maximum: 5.5, maximumYield: 0.55, lowestYield: 0 });
    expect(rows[1].highestYield).toBeCloseTo(2 / 3, 12);
  });
});

describe.concurrent("a supply that is no exchange", () => {
  const { json } = on(modelText([["SK_p_c", { p_c: -1 }, -1, 5], ["DM_p_c", { p_c: -1 }, 0, 5], ...FED]), {
    "medium.csv": "reaction,limit\nEX_s_e,1\n",
  });

  it.each(["info", "medium --growth 0.5"])("is listed by %s", async (line) => {
    expect((await json(line)).supplies).toEqual(["SK_p_c"]);
  });

  it("is a warning with --medium", async () => {
    const { objective, warnings } = await json("fba --medium medium.csv");
    expect([objective, warnings]).toEqual([1, [expect.stringMatching(/no exchange.*: SK_p_c$/)]]);
  });
});

describe.concurrent("other analyses", () => {
  it("fva can drop the floor, which 0 does not", async () => {
    const { json } = on(
      modelText([
        ["IN", { a: 1 }, -3, 4],
        ["OUT", { a: -1 }, -9, 9],
      ]),
    );
    expect((await json("fva --fraction 0")).rows[0]).toMatchObject({ minimum: 0, maximum: 4 });
    for (const words of ["", " --loopless"]) {
      const { fraction, rows } = await json(`fva --fraction none${words}`);
      expect([fraction, rows[0].minimum, rows[0].maximum]).toEqual(["none", -3, 4]);
    }
  });

  it("loopless FVA does not take a near cycle for one", async () => {
    // (1 + 1e-12)(1 - 1e-12) is not 1, so the two may run against each other.
    const cell = [
      ["IN", { a: 1 }, 0, 5],
      ["ONE", { a: -1, b: 1.000000000001 }, -100, 100],
      ["OTHER", { a: -0.999999999999, b: 1 }, 0, 20],
      ["BIOMASS", { b: -1 }, 0, 100],
    ];
    const { rows } = await on(modelText(cell)).json("fva --loopless --fraction 0 --reactions ONE");
    expect(rows[0].minimum).toBeCloseTo(-20, 9);
  });

  it("loopless FBA is certified where a cycle nearly cancels a flux", async () => {
    const cell = [
      ["IN", { a: 1 }, 0, 1e-14],
      ["THERE", { a: -3, b: 3 }, 0, 1000],
      ["BACK", { b: -7, a: 7 }, 0, 100],
      ["BIOMASS", { b: -1 }, 0, 100],
    ];
    const folder = { "start.bas": "NAME\n UL BACK\n UL IN\n XL THERE a\n XL BIOMASS b\nENDATA\n" };
    const { json } = on(modelText(cell), folder);
    expect((await json("fba --basis-in start.bas")).fluxes.BACK).toBe(100);
    const { status, fluxes } = await json("fba --loopless --basis-in start.bas");
    expect([status, fluxes.BACK]).toEqual(["optimal", 0]);
    expect(fluxes.THERE).toMatchDigits(String(1e-14 / 3), 12);
  });

  it("a reduced network keeps a trace beside a loop that is tied to growth", async () => {
    const cell = [
      ["UNLOAD", { loaded: -1, unloaded: 1, energy: 1 }, 0, 100],
      ["LOAD", { loaded: 1, unloaded: -1 }, 0, 100],
      ["NEED", { part: 1, loaded: -1e-20 }, 0, 100],
      ["BIOMASS", { energy: -1, part: -1e-20 }, 0, 100],
    ];
    const { rows } = await on(modelText(cell)).json("fva --fraction none");
    expect(rows.map(({ maximum }) => maximum)).toEqual([0, 0, 0, 0]);
  });

  it("limits finds no step from a closed bound past its other one", async () => {
    const { rows } = await on(modelText(FED)).json("limits --bound UPTAKE=0:0");
    expect(rows.find(({ id }) => id === "UPTAKE.ub")).toMatchObject({ below: "inf", above: 0.5 });
  });

  it("sample keeps a direction that is thin beside a large flux", async () => {
    const cell = [
      ["IN", { a: 1 }, 500, 500],
      ["LEAK1", { a: -1 }, 0, 1e-17],
      ["LEAK2", { a: -1 }, 0, 1e-17],
      ["OUT", { a: -1 }, 0, 1000],
    ];
    expect((await on(modelText(cell)).json("sample --count 200")).dimension).toBe(2);
  });

  it("gapfill gives minimal fills in order, at costs that span 24 orders", async () => {
    const own = [
      ["IN", { a: 1 }, 0, 10],
      ["BIOMASS", { d: -1 }, 0, 10],
    ];
    const offered = [
      ["FINISH", { b: -1, d: 1 }, 0, 10],
      ["START", { a: -1, b: 1 }, 0, 10],
      ["DETOUR1", { a: -1, c: 1 }, 0, 10],
      ["DETOUR2", { c: -1, b: 1 }, 0, 10],
      ["DIRECT", { a: -1, d: 1 }, 0, 10],
    ];
    const { json } = on(modelText(own), {
      "universe.json": modelText(offered),
      "costs.csv": "reaction,cost\nFINISH,1e-12\nSTART,3e-12\nDETOUR1,1e-12\nDETOUR2,1e-12\nDIRECT,1e12\n",
    });
    const { fills } = await json(
      "gapfill --from universe.json --costs costs.csv --growth 1 --alternatives 9",
    );
    expect(fills.map(({ reactions }) => reactions.join())).toEqual([
      "FINISH,DETOUR1,DETOUR2",
      "FINISH,START",
      "DIRECT",
    ]);
  });
});
