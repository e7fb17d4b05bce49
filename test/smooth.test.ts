/** Quadratic objectives, MOMA and sampling, through the command. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { writeMps } from "@me/lp";
import { withoutReactions } from "@me/model";
import { loadModel } from "@me/model/node";
import { describe, expect, it } from "vitest";
import { toProgram } from "../packages/analysis/src/index.js";
import { dataPath, ECOLI, itWith, me, meJson, ROOT, temporaryFolder } from "./support/index.js";

const qps = (products) =>
  `NAME near\nROWS\n N c\n L r\nCOLUMNS\n x c -1 r 1\n y c -2 r 2\nRHS\n b r 1\nQUADOBJ\n${products}\nENDATA\n`;

describe("me solve", () => {
  const folder = () => temporaryFolder({ "near.qps": qps(" x x 1\n y y 1"), "saddle.qps": qps(" x y 1") });

  it("minimises a quadratic objective", async () => {
    const result = await meJson(["solve", "near.qps"], { cwd: folder() });
    expect(result).toMatchObject({
      status: "optimal",
      objective: -0.9,
      primal: { x: 0.2, y: 0.4 },
      dual: { r: -0.8 },
    });
  });

  it.each([
    [["solve", "saddle.qps"], "saddle.qps: The objective is not convex"],
    [["solve", "near.qps", "--exact"], "takes no --exact"],
    [["convert", "near.qps", "near.mps"], "a quadratic objective, which only `me solve`"],
  ])("refuses %j", async (words, message) => {
    const { code, stderr } = await me(words, { cwd: folder() });
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});

describe("MOMA", () => {
  /** The least sum of squares, by the QP solver of HiGHS. */
  async function peerDistance(model, reference) {
    const highs = await createRequire(import.meta.url)("highs")();
    const program = toProgram(model);
    const flux = program.columnNames.map((id) => reference[id]);
    program.cost.hi.set(flux.map((value) => -2 * value));
    const squares = program.columnNames.map((id) => ` ${id} ${id} 2\n`).join("");
    const text = writeMps({ ...program, sense: "minimize" }).text.replace(
      /ENDATA/,
      `QUADOBJ\n${squares}ENDATA`,
    );
    const peer = highs.createModel({ format: "mps", data: new TextEncoder().encode(text) });
    peer.options.set({ output_flag: false });
    peer.run();
    return flux.reduce((sum, value) => sum + value ** 2, peer.info.get("objective_function_value"));
  }

  async function expectPeerDistances(file, reactions) {
    const model = await loadModel(file);
    const { fluxes } = await meJson(["fba", file, "--parsimonious"]);
    const { rows } = await meJson(["knockout", file, "--reactions", reactions.join(), "--nearest", "moma"]);
    expect(rows.map(({ status }) => status)).toEqual(reactions.map(() => "optimal"));
    for (const { ids, distance } of rows) {
      expect(distance / (await peerDistance(withoutReactions(model, ids), fluxes))).toBeCloseTo(1, 5);
    }
  }

  it("has the distances of HiGHS on the bundled model", () => expectPeerDistances(ECOLI, ["PGI", "CS"]));

  itWith("data", "has the distances of HiGHS on e_coli_core", () =>
    expectPeerDistances(dataPath("bigg", "e_coli_core.json.gz"), ["PGI", "PPC", "GND", "CYTBD", "TPI"]),
  );

  it("works on an ME model at a fixed rate", async () => {
    const words = ["knockout", join(ROOT, "models/small-me.json"), "--mu", "0.3", "--nearest", "moma"];
    const { rows } = await meJson(words);
    expect(rows.map(({ status }) => status)).toEqual(["optimal", "optimal", "infeasible", "optimal"]);
    expect(rows[3].distance).toBeGreaterThan(0);
  });
});

describe("me sample", () => {
  const words = ["sample", ECOLI, "--count", "6000", "--seed", "5", "--reactions", "PGI,CS"];

  it("depends on the seed, and not on the threads", async () => {
    const [one, two] = [
      await meJson([...words, "--threads", "1"]),
      await meJson([...words, "--threads", "2"]),
    ];
    expect([one.rows.length, Object.keys(one.rows[0]), one.isMixed]).toEqual([6000, ["PGI", "CS"], true]);
    expect(two.rows).toEqual(one.rows);
    const other = await meJson(["sample", ECOLI, "--count", "4", "--seed", "6"]);
    expect(other.rows[0].PGI).not.toBe(one.rows[0].PGI);
  });

  it("warns of chains too short to judge, and says that a report is not certified", async () => {
    const { stdout, stderr } = await me(["sample", ECOLI, "--count", "9", "--format", "html"]);
    expect(stderr).toContain("too short");
    expect(stdout).toMatch(/<svg[\s\S]*samples are in Double, and are not certified/);
  });
});
