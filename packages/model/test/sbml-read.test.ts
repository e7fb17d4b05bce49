import { describe, expect, it } from "vitest";
import { programOf, read } from "./support/reading.js";
import { FBC1, FBC2, LEVEL2, TOY } from "./support/samples.js";

const modelOf = async (text) => (await read(text)).model;
const withSpecies = (ids) =>
  FBC2.replace("</listOfSpecies>", `${ids.map((id) => `<species id="${id}"/>`).join("")}</listOfSpecies>`);
const addedIds = async (ids) => (await modelOf(withSpecies(ids))).metabolites.slice(2).map(({ id }) => id);

describe("every level", () => {
  it.each([
    ["fbc 1", FBC1],
    ["fbc 2", FBC2],
    ["fbc 3", FBC2.replace("fbc/version2", "fbc/version3")],
    ["Level 2", LEVEL2],
  ])("gives the same LP from %s", async (_, text) => {
    const model = await modelOf(text);
    expect(programOf(model)).toEqual(TOY);
    expect(model.metabolites[0]).toMatchObject({ formula: "C3H6NO2", charge: -1, compartment: "c" });
  });

  it("reads Level 1, with names for ids and fractions for coefficients", async () => {
    const { model, warnings } = await read(`<sbml level="1" version="1"><model name="old">
      <listOfSpecies><specie name="A"/></listOfSpecies><listOfReactions>
      <reaction name="in" reversible="false"><listOfProducts>
        <specieReference specie="A" stoichiometry="3" denominator="4"/></listOfProducts></reaction>
      <reaction name="out"><listOfReactants><specieReference specie="A"/></listOfReactants></reaction>
      </listOfReactions></model></sbml>`);
    expect(programOf(model).columns).toEqual([
      ["in", 0, 1000, 0, { A: 0.75 }],
      ["out", -1000, 1000, 0, { A: -1 }],
    ]);
    expect(warnings).toEqual([
      "Reactions without a lower bound were given 0 (1): in",
      "Reactions without an upper bound were given 1000 (2): in, out",
      "Reactions without a lower bound were given -1000 (1): out",
    ]);
  });
});

describe("Level 3", () => {
  it("keeps names, genes, rules, groups, notes and annotations, with no warning", async () => {
    const { model, warnings } = await read(FBC2);
    expect(warnings).toEqual([]);
    expect(model).toMatchObject({ id: "toy", name: "A toy", compartments: new Map([["c", "cytosol"]]) });
    expect(model.genes).toEqual([{ id: "g1", name: "adhE" }, { id: "g2" }, { id: "g3.1" }]);
    expect(model.reactions.map(({ subsystem }) => subsystem)).toEqual([undefined, "Core", "Core; Growth"]);
    expect(model.reactions[1]).toMatchObject({
      geneRule: "g1 or (g2 and g3.1)",
      notes: { Confidence: "4", text: "Seen in vitro" },
      annotation: { sbo: "SBO:0000176", "ec-code": ["1.1.1.1", "1.1.1.2"], rhea: "RHEA:1234" },
    });
  });

  it("takes the rules of fbc 1 from the model's annotation", async () => {
    const model = await modelOf(FBC1);
    expect(model.reactions[1].geneRule).toBe("g1 and g2");
    expect(model.genes).toEqual([{ id: "g1" }, { id: "g2" }]);
  });

  it("follows the active objective, which may minimise", async () => {
    const second = `<f:objective f:id="thrift" f:type="minimize"><f:listOfFluxObjectives>
      <f:fluxObjective f:reaction="R_turn" f:coefficient="2"/></f:listOfFluxObjectives></f:objective>`;
    const text = FBC2.replace('activeObjective="growth"', 'activeObjective="thrift"');
    const model = await modelOf(text.replace("</f:listOfObjectives>", `${second}$&`));
    expect(model.sense).toBe("minimize");
    expect(model.reactions.map(({ objectiveCoefficient }) => objectiveCoefficient)).toEqual([0, 2, 0]);
  });

  it("leaves a flux without bounds free, and says so", async () => {
    const { model, warnings } = await read(
      FBC2.replace('f:lowerFluxBound="uptake" f:upperFluxBound="zero"', ""),
    );
    expect(model.reactions[0]).toMatchObject({ lowerBound: -Infinity, upperBound: Infinity });
    expect(warnings).toHaveLength(2);
  });

  it("lets an initial assignment override a parameter", async () => {
    const assigned = (math) =>
      FBC2.replace(
        "<listOfReactions>",
        `<listOfInitialAssignments><initialAssignment symbol="uptake"><math>${math}</math></initialAssignment></listOfInitialAssignments>$&`,
      );
    expect((await modelOf(assigned('<cn type="e-notation">-2<sep/>1</cn>'))).reactions[0].lowerBound).toBe(
      -20,
    );
    await expect(read(assigned("<ci>uptake</ci>"))).rejects.toThrow('"uptake" depends on itself');
  });

  it("reads the constraints and the free variables of fbc 3, and refuses quadratic ones", async () => {
    const text = FBC2.replace("</listOfParameters>", '<parameter id="free" constant="false"/>$&').replace(
      "</model>",
      `<f:listOfUserDefinedConstraints><f:userDefinedConstraint f:id="cap" f:lowerBound="uptake" f:upperBound="zero">
      <f:listOfUserDefinedConstraintComponents>
      <f:userDefinedConstraintComponent f:variable="R_turn" f:coefficient="uptake" f:variableType="linear"/>
      <f:userDefinedConstraintComponent f:variable="free" f:coefficient="3"/>
      </f:listOfUserDefinedConstraintComponents></f:userDefinedConstraint></f:listOfUserDefinedConstraints>$&`,
    );
    const { constraints, columns } = programOf(await modelOf(text));
    expect(constraints).toEqual([["cap", -10, 0, { turn: -10, free: 3 }]]);
    expect(columns[3]).toEqual(["free", -Infinity, Infinity, 0, {}]);
    await expect(read(text.replace('"linear"', '"quadratic"'))).rejects.toThrow("quadratic");
    const clash = await read(text.replace('f:id="cap"', 'f:id="a"'));
    expect(programOf(clash.model).constraints).toEqual([["a_constraint", -10, 0, { turn: -10, free: 3 }]]);
    expect(clash.warnings).toEqual([expect.stringMatching(/renamed.*a_constraint/)]);
  });

  it("adds up repeated species as exact decimals", async () => {
    const twice = 'stoichiometry="0.1"/><speciesReference species="M_b" stoichiometry="0.2"';
    const model = await modelOf(FBC2.replace('stoichiometry="0.5"', twice));
    expect(model.reactions[1].metabolites.get("b")).toBe(0.3);
  });
});

describe("Level 2", () => {
  it.each(["GENE_ASSOCIATION", "GENE ASSOCIATION", "GPR_ASSOCIATION"])(
    "finds a rule under %s",
    async (key) => {
      const model = await modelOf(LEVEL2.replace("GENE_ASSOCIATION", key));
      expect(model.reactions[1]).toMatchObject({
        geneRule: "(g1 and g2)",
        subsystem: "Core",
        notes: undefined,
      });
    },
  );

  it("knows boundary species by their suffix where none is declared, and says so", async () => {
    const { model, warnings } = await read(
      LEVEL2.replace(' boundaryCondition="true"', "").replaceAll('"M_b"', '"M_B"'),
    );
    expect(model.metabolites.map(({ id }) => id)).toEqual(["a", "B"]);
    expect(warnings).toEqual(["Species that end in _b were taken as boundary species (1): a_b"]);
  });

  it("keeps the species of a true compartment b", async () => {
    const model = await modelOf(
      LEVEL2.replace(' boundaryCondition="true"', "")
        .replaceAll('"M_b"', '"M_x_b"')
        .replaceAll("M_a_b", "M_a_e"),
    );
    expect(model.metabolites.map(({ id }) => id)).toEqual(["a", "a_e", "x_b"]);
  });

  it("reads a coefficient in MathML if it has a fixed value", async () => {
    const withMath = (math) =>
      LEVEL2.replace(
        'stoichiometry="0.5"/>',
        `><stoichiometryMath><math>${math}</math></stoichiometryMath></speciesReference>`,
      );
    expect(programOf(await modelOf(withMath('<cn type="rational">1<sep/>2</cn>')))).toEqual(TOY);
    await expect(read(withMath("<ci>n</ci>"))).rejects.toThrow('uses "n", which has no fixed value');
  });
});

describe("ids", () => {
  it("strips one prefix and decodes characters", async () => {
    expect(await addedIds(["M_M_x", "M_glc__45__D__91__e__93__", "plain", "M___proto__"])).toEqual([
      "M_x",
      "glc-D[e]",
      "plain",
      "__proto__",
    ]);
  });

  it("decodes nothing in a file that writes a dash as two underscores", async () => {
    expect(await addedIds(["M_retinal__11__cis", "M_DELTA__37__ENOYL"])).toEqual([
      "retinal__11__cis",
      "DELTA__37__ENOYL",
    ]);
  });

  it("leaves another scheme of escapes alone", async () => {
    expect(await addedIds(["M_S__40__43__41__45_Menthol"])).toEqual(["S__40__43__41__45_Menthol"]);
  });

  it("keeps the prefix where two ids would become one", async () => {
    expect(await addedIds(["x", "M_x"])).toEqual(["x", "M_x"]);
  });
});

describe("faults", () => {
  const DOCTYPE = (entity) =>
    FBC2.replace("<sbml", `<!DOCTYPE sbml [${entity}]><sbml`).replace("A toy", "&x;");

  it.each([
    [withSpecies(["M_a"]), 'Two metabolites have the id "a"'],
    [FBC2.replace('value="-10"', 'value="NaN"'), 'Reaction "EX_a": the lower bound is NaN'],
    [FBC2.replace('value="-10"', 'value="5"'), 'Reaction "EX_a": the lower bound 5 is above'],
    [FBC2.replace('value="-10"', 'value="-1,5"'), 'Line 11: the value "-1,5" is not a number'],
    [
      FBC2.replace('<parameter id="uptake"', '<parameter id="other"'),
      'Line 14: the model lists no parameter "uptake"',
    ],
    [FBC2.replace('species="M_b"', 'species="M_x"'), '"R_turn" uses the species "M_x"'],
    [FBC2.replace('f:reaction="R_grow"', 'f:reaction="R_x"'), 'lists no reaction "R_x"'],
    [FBC2.replace('"maximize"', '"best"'), '"best" is not maximize or minimize'],
    [
      FBC2.replace("</model>", "<comp:listOfSubmodels><comp:submodel/></comp:listOfSubmodels>$&"),
      "submodels",
    ],
    [FBC2.slice(0, 900), "probably cut short"],
    ["<!DOCTYPE html><html><body>Not found</body></html>", "the download gave a page"],
    [DOCTYPE('<!ENTITY x SYSTEM "secret.txt">'), "never expanded"],
    [DOCTYPE('<!ENTITY y "ha"><!ENTITY x "&y;&y;&y;">'), "never expanded"],
    [`<sbml>${"<a>".repeat(5000)}`, "more than 1000 levels"],
  ])("names the place and the cause (%#)", async (text, message) => {
    await expect(read(text)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringContaining(message),
    });
  });
});
