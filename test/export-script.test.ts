/** scripts/export_me_model.py, on models made with COBRApy and SymPy. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import {
  describeWith,
  ECOLI,
  itWith,
  meJson,
  outputOf,
  PYTHON,
  ROOT,
  run,
  suiteFolder,
} from "./support/index.js";

const SCRIPT = join(ROOT, "scripts/export_me_model.py");

/** COBRApy takes SymPy values only outside its solver, which is where COBRAme and coralME keep them. */
const MAKE_MODELS = `
import pickle, sys
import cobra, sympy
sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
from export_me_model import export_model

mu = sympy.Symbol("mu1", positive=True)

def save(name, cost):
    model = cobra.Model(name)
    food = cobra.Metabolite("food", compartment="c")
    supply, grow = cobra.Reaction("supply", upper_bound=6), cobra.Reaction("grow")
    model.add_reactions([supply, grow])
    supply.add_metabolites({food: 1})
    grow.add_metabolites({food: -1})
    model.objective = supply
    food._bound, food._constraint_sense = mu / 2, "G"
    grow._metabolites[food] = -cost
    grow._lower_bound, grow._upper_bound = mu, float("inf")
    with open(name + ".pkl", "wb") as file:
        pickle.dump(model, file)

save("cell", sympy.sqrt(mu) / 2)
save("digits", 0.1234567890123456789 * mu / 3.0 + sympy.E / sympy.sqrt(mu) + sympy.exp(-mu) * sympy.log(mu))
save("sine", sympy.sin(mu))
save("two", mu / sympy.Symbol("keff"))
export_model(cobra.io.load_json_model(sys.argv[2]), "ecoli.json.gz")
`;

describeWith(["cobra", "sympy"], "the export script", () => {
  const cwd = suiteFolder({ "text.pkl": "no pickle" });
  const exported = (name) => run(PYTHON, [SCRIPT, `${name}.pkl`, `${name}.json`], { cwd });
  beforeAll(() => outputOf(PYTHON, ["-c", MAKE_MODELS, join(ROOT, "scripts"), ECOLI], { cwd }), 300_000);

  it("turns a pickle into a model that grows at its closed form", async () => {
    expect((await exported("cell")).code).toBe(0);
    // 6 = mu^1.5 / 2 + mu / 2
    expect(await meJson(["growth", "cell.json"], { cwd })).toMatchObject({ mu: 4, fluxes: { supply: 6 } });
  });

  it("keeps every digit, and writes only what we read", async () => {
    expect((await exported("digits")).code).toBe(0);
    expect(readFileSync(join(cwd, "digits.json"), "utf8")).toContain(String(0.12345678901234568 / 3));
    const { fluxes } = await meJson(["fba", "digits.json", "--mu", "2", "--minimize"], { cwd });
    const cost = (0.12345678901234568 * 2) / 3 + Math.E / Math.SQRT2 + Math.exp(-2) * Math.LN2;
    expect(fluxes.supply).toMatchDigits(2 * cost + 1, 15);
  });

  it("exports a loaded metabolic model unchanged", async () => {
    expect((await meJson(["fba", "ecoli.json.gz"], { cwd })).objective).toBe(
      (await meJson(["fba", ECOLI])).objective,
    );
  });

  itWith("unix", "adds to a file that the shell has opened", async () => {
    const line = `ln -s /dev/fd/1 out; echo before > log; "${PYTHON}" "${SCRIPT}" cell.pkl out >> log`;
    await outputOf("bash", ["-c", line], { cwd });
    expect(readFileSync(join(cwd, "log"), "utf8")).toMatch(/^before\n\{"id": "cell"/);
  });

  it.each([
    ["sine", "reaction grow: sin(mu1) is not arithmetic"],
    ["two", "the symbols keff and mu1"],
    ["text", "is not a whole pickle"],
  ])("refuses %s and writes nothing", async (name, message) => {
    const { code, stderr } = await exported(name);
    expect([code, existsSync(join(cwd, `${name}.json`))]).toEqual([2, false]);
    expect(stderr).toContain(message);
  });
});
