/** The solver on public LPs with independent answers, through the built command. */
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { DEFAULT_SETTINGS, readMps, solve } from "@me/lp";
import { expect, it } from "vitest";
import { checkExactly, dataPath, describeWith, me, parseExactly, references } from "./support/index.js";

/** These take too long for every run. The script of the paper's tables checks GlcAerWT. */
const SLOW = /^(qap1[25]|GlcAerWT)/;
/** The exact checker is slow in Python, so it sees the optima on which Double solvers go wrong. */
const CHECKED_EXACTLY = /^(pilot(4|87)?$|de0|gen1|l30|.*\.mu)/;

for (const folder of ["netlib", "netlib-infeasible", "meszaros", "me"]) {
  describeWith(["data", "checker"], `the LPs in ${folder}`, () => {
    const cases = Object.entries(references(folder))
      .filter(([name]) => !/\.(json|mat)/.test(name) && !SLOW.test(name))
      .map(([name, reference]) => [name.replace(".mps.gz", ""), reference]);

    it.each(cases)("%s", async (name, reference) => {
      const path = dataPath(folder, `${name}.mps.gz`);
      const { code, stdout } = await me(["solve", path, "--format", "json", "--digits", "32"]);
      const { status, objective, error } = parseExactly(stdout);
      expect([status, code]).toEqual([reference.status, reference.status === "optimal" ? 0 : 3]);
      if (status === "optimal") {
        expect(objective).toMatchDigits(reference.objective, 20);
        const measured = CHECKED_EXACTLY.test(name)
          ? (await checkExactly(path, stdout)).error
          : Number(error);
        expect(measured).toBeLessThanOrEqual(1e-20);
      } else {
        const { margin, leak } = await checkExactly(path, stdout);
        expect(margin).toBeGreaterThan(1e8 * leak);
      }
    });
  });
}

describeWith(["data"], "a stall of the primal simplex", () => {
  it("ends in l30 without presolve", () => {
    const { program } = readMps(gunzipSync(readFileSync(dataPath("meszaros", "l30.mps.gz"))).toString());
    const settings = { ...DEFAULT_SETTINGS, presolve: false };
    const { status, objective } = solve(program, { settings, iterationLimit: 20_000 });
    expect(status).toBe("optimal");
    expect(Math.abs(objective.hi - references("meszaros").l30.objective)).toBeLessThan(1e-20);
  });
});
