import { Quad } from "@me/lp";
import { evaluateExpression, expressionOf, readModel, withBounds, writeJson } from "@me/model";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { itWith, outputOf, PYTHON } from "../../../test/support/index.js";

const file = (coefficient, extra = {}, reaction = {}) =>
  JSON.stringify({
    metabolites: [{ id: "a" }],
    reactions: [{ id: "R", metabolites: { a: coefficient }, lower_bound: 0, upper_bound: "mu", ...reaction }],
    ...extra,
  });

async function valueAt(text, mu) {
  return evaluateExpression(expressionOf(await readModel(file(text)), text), Quad.from(mu));
}

describe("expressions", () => {
  it.each([
    ["-mu**2", "-9"],
    ["(-mu)**2", "9"],
    ["2**mu**2", "512"],
    ["2**-mu", "1/8"],
    ["2**-mu*4", "1/2"],
    ["12/mu/2", "2"],
    ["1/2*mu", "3/2"],
    ["10 - mu - 1", "6"],
    ["1 - -mu + +1", "5"],
    ["2.*mu + .5 + 1E-1 + 1e+1", "16.6"],
    ["0.1*mu", "3/10"],
    ["819.0 + 3.60641975308642*(mu + 0.3915)/mu", "823.07705753086419781"],
    [" mu\t*\n2 ", "6"],
    // From Python's decimal module.
    ["mu**0.5", "1.732050807568877293527446341505872"],
    ["mu**1.5", "5.196152422706631880582339024517617"],
    ["exp(mu)", "20.08553692318766774092852965458172"],
    ["log(mu)", "1.098612288668109691395245236922526"],
  ])("evaluates %s in Quad, as Python would bind it", async (text, expected) => {
    expect(await valueAt(text, 3)).toMatchDigits(expected, 29);
  });

  itWith("sympy", "agrees with Python's own parser on random expressions", async () => {
    const { sum } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom("mu", "0.7", "1.3", "2"),
        tie("sum").map((text) => `(${text})`),
      ),
      signed: fc.tuple(fc.constantFrom("", "", "-"), tie("atom")).map((parts) => parts.join("")),
      sum: fc
        .array(fc.tuple(fc.constantFrom("+", "-", "*", "/", "**"), tie("signed")), {
          minLength: 1,
          maxLength: 3,
        })
        .map((terms) => `mu${terms.flat().join("")}`),
    }));
    const texts = fc.sample(sum, { seed: 3, numRuns: 300 });
    const script = `
import json, re, sys, mpmath
mpmath.mp.dps = 60
def value(text):
    try:
        result = eval(re.sub(r"[\\d.]+", r"N('\\g<0>')", text), {"N": mpmath.mpf, "mu": mpmath.mpf("0.9")})
    except ZeroDivisionError:
        return None
    return str(result) if isinstance(result, mpmath.mpf) and 1e-3 < abs(result) < 1e3 else None
print(json.dumps([value(text) for text in json.loads(sys.argv[1])]))`;
    const expected = JSON.parse(await outputOf(PYTHON, ["-c", script, JSON.stringify(texts)]));
    const cases = texts.map((text, index) => [text, expected[index]]).filter(([, value]) => value !== null);
    expect(cases.length).toBeGreaterThan(150);
    for (const [text, value] of cases) expect(await valueAt(text, "0.9"), text).toMatchDigits(value, 25);
  });

  it.each(["1/mu", "log(mu)", "(mu - 1)**0.5", "1/(1/mu)", "exp(mu + 1000)"])(
    "gives %s no value at 0",
    async (text) => {
      expect((await valueAt(text, 0)).hi).toBeNaN();
    },
  );

  it.each([
    ["mu^2", 'a power is written "**"'],
    ["2 mu", "an operator is missing"],
    ["2(mu)", "an operator is missing"],
    ["2*nu", '"nu" is unknown, and the growth rate is "mu"'],
    ["pi*mu", '"pi" is unknown'],
    ["sin(mu)", "the only functions are exp(x) and log(x)"],
    ["exp()", "the only functions"],
    ["process.exit(1)", "the only functions"],
    ["mu.constructor", "it is not arithmetic"],
    ["__import__('os')", `"'" is not arithmetic`],
    ["mu = 1", '"=" is not arithmetic'],
    ["mu % 2", '"%" is not arithmetic'],
    ["mu mod 2", '"mod" is not arithmetic'],
    ["mu .* 2", '".*" is not arithmetic'],
    ["$*mu", '"$" is not arithmetic'],
    ["true*mu", "it is not arithmetic"],
    ["1.2.3*mu", "is refused"],
    ["0x10*mu", "is refused"],
    ["mu // 2", "it is not well formed"],
    ["mu *** 2", "it is not well formed"],
    ["(mu", "it is not well formed"],
    ["", "it is not arithmetic"],
    [`${"(".repeat(9000)}mu${")".repeat(9000)}`, "it is nested too deeply"],
    ["mu+".repeat(9000), "it is longer than"],
  ])("refuses case %# with the reaction's id", async (text, cause) => {
    const error = await readModel(file(text)).catch((thrown) => thrown);
    expect(error.name).toBe("InputError");
    expect(error.message).toMatch(/^Reaction "R": the coefficient ".*" of "a" is refused/);
    expect(error.message).toContain(cause);
  });
});

describe("ME files", () => {
  it("takes the growth symbol from coralME's global_info, and then refuses any other", async () => {
    const extra = { global_info: { growth_key: "rate" } };
    expect((await readModel(file("2*rate", extra, { upper_bound: 1 }))).growthSymbol).toBe("rate");
    await expect(readModel(file("2*rate", extra))).rejects.toThrow('the upper bound "mu" is refused');
  });

  it("finds the symbol in a right-hand side alone", async () => {
    const metabolites = [{ id: "a", _bound: "2*mu1", _constraint_sense: "G" }];
    const model = await readModel(file(1, { metabolites }, { upper_bound: 1 }));
    expect(model.growthSymbol).toBe("mu1");
    expect(model.metabolites[0].balance).toEqual({ lowerBound: "2*mu1", upperBound: Infinity });
  });

  it("leaves a model without expressions a plain one", async () => {
    const model = await readModel(file(1, { global_info: { growth_key: "mu1" } }, { upper_bound: 1 }));
    expect(model.growthSymbol).toBeUndefined();
  });

  it("keeps expressions through our JSON", async () => {
    const model = await readModel(file("-3.6*(mu + 0.39)/mu"));
    expect(await readModel(writeJson(model))).toEqual(model);
  });

  it("names the place of a bad expression that an edit brought in", async () => {
    const edited = withBounds(await readModel(file(1)), "R", { lower: "tan(mu)" });
    expect(() => expressionOf(edited, "tan(mu)")).toThrow(
      'Reaction "R": the lower bound "tan(mu)" is refused',
    );
  });

  it("refuses a full model whose reactions are empty, with the remedy", async () => {
    const reactions = ["A", "B", "C"].map((id) => ({
      id,
      metabolites: {},
      lower_bound: 0,
      upper_bound: "mu",
    }));
    await expect(readModel(file(1, { reactions, process_data: [] }))).rejects.toThrow(
      /3 of the 3 reactions have no stoichiometry.*export_me_model\.py/,
    );
  });
});
