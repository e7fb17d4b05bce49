/** YAML, MAT, workbooks and fbc 3, as COBRApy, h5py, openpyxl and libSBML write and read them. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { expect } from "vitest";
import { programOf, read } from "../packages/model/test/support/reading.js";
import { FBC2, TOY } from "../packages/model/test/support/samples.js";
import { writeModel, writeWorkbook } from "../src/index.js";
import { ECOLI, itWith, meJson, outputOf, PYTHON, temporaryFolder } from "./support/index.js";

const python = (script, cwd) => outputOf(PYTHON, ["-c", script], { cwd });
const readIn = (folder, name) => read(readFileSync(join(folder, name)));

itWith("cobra", "COBRApy reads our YAML and MAT, and we read its YAML", async () => {
  const cwd = temporaryFolder();
  for (const name of ["a.yml", "a.mat"]) await meJson(["convert", ECOLI, name], { cwd });
  const script = `
import cobra, json
models = [cobra.io.load_yaml_model("a.yml"), cobra.io.load_matlab_model("a.mat")]
cobra.io.save_yaml_model(models[0], "b.yml")
print(json.dumps([[m.slim_optimize(), len(m.genes), m.reactions.PFK.subsystem, m.metabolites.atp_c.compartment] for m in models]))`;
  const { model } = await read(readFileSync(ECOLI));
  const { objective } = await meJson(["fba", "a.yml"], { cwd });
  const facts = [
    expect.closeTo(objective, 6),
    model.genes.length,
    model.reactions.find(({ id }) => id === "PFK").subsystem,
    "c",
  ];
  expect(JSON.parse((await python(script, cwd)).trim().split("\n").at(-1))).toEqual([facts, facts]);
  expect(programOf((await readIn(cwd, "b.yml")).model)).toEqual(programOf(model));
});

itWith(
  "cobra",
  "COBRApy reads the deleted genes of our JSON and YAML, and MAT's subsystems if one is empty",
  async () => {
    const cwd = temporaryFolder({ "toy.xml": FBC2 });
    const { model } = await read(FBC2);
    const [{ id }] = model.genes;
    for (const name of ["a.json", "a.yml", "a.mat"])
      await meJson(["convert", "toy.xml", name, "--delete", id], { cwd });
    const script = `
import cobra, json
models = [cobra.io.load_json_model("a.json"), cobra.io.load_yaml_model("a.yml")]
deleted = [[gene.id for gene in model.genes if not gene.functional] for model in models]
print(json.dumps([deleted, [r.subsystem for r in cobra.io.load_matlab_model("a.mat").reactions]]))`;
    const subsystems = model.reactions.map(({ subsystem = "" }) => subsystem);
    expect(new Set(subsystems.map(Boolean)).size).toBe(2);
    expect(JSON.parse((await python(script, cwd)).trim().split("\n").at(-1))).toEqual([
      [[id], [id]],
      subsystems,
    ]);
  },
);

/** MATLAB stores small arrays within their headers, and compresses large ones in chunks. */
const MAT_73 = `
import h5py, numpy as np
def put(group, name, data, kind, **options):
    compact = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    if not options: compact.set_layout(h5py.h5d.COMPACT)
    item = group.create_dataset(name, data=data, dcpl=compact, **options)
    if kind: item.attrs["MATLAB_class"] = np.bytes_(kind)
    return item
def text(group, name, value):
    if value: return put(group, name, np.array([[ord(c)] for c in value], "u2"), "char")
    item = put(group, name, np.zeros(2, "u8"), "char")
    item.attrs["MATLAB_empty"] = np.uint8(1)
    return item
for path in ["toy.mat", "loop.mat"]:
    with h5py.File(path, "w", userblock_size=512) as file:
        refs, model = file.create_group("#refs#"), file.create_group("model")
        model.attrs["MATLAB_class"] = np.bytes_("struct")
        def cells(name, values, **options):
            links = [text(refs, f"{name}{i}", value).ref for i, value in enumerate(values)]
            return put(model, name, np.array([links], h5py.ref_dtype), "cell", **options)
        S = model.create_group("S")
        S.attrs.update(MATLAB_class=np.bytes_("double"), MATLAB_sparse=np.uint64(2))
        put(S, "data", [-1, -2, 0.5, -1], None, compression="gzip", chunks=(3,))
        put(S, "ir", np.array([0, 0, 1, 1], "u8"), None, track_times=False)
        put(S, "jc", np.array([0, 1, 3, 4], "u8"), None)
        mets = cells("mets", ["a", "b"])
        cells("rxns", ["EX_a", "turn", "grow"], compression="gzip")
        cells("metNames", ["\\u03b2", ""], track_times=False)
        for name, values in dict(lb=[-10, 0, 0], ub=[0, np.inf, np.inf], c=[0, 0, 1], d=[3]).items():
            put(model, name, np.array([values], "f8"), "double")
        put(model, "C", [[0.0], [1.0], [0.0]], "double")
        text(model, "dsense", "L")
        if path == "loop.mat": mets[0, 0] = mets.ref
    with open(path, "r+b") as file: file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\\0\\2IM")
`;

itWith("h5py", "reads MAT 7.3, and refuses one that is cut short or holds itself", async () => {
  const cwd = temporaryFolder();
  await python(MAT_73, cwd);
  const { model } = await readIn(cwd, "toy.mat");
  expect(programOf(model)).toEqual({ ...TOY, constraints: [["constraint_1", -Infinity, 3, { turn: 1 }]] });
  expect(model.metabolites.map(({ name }) => name)).toEqual(["β", undefined]);
  // The first attribute now announces four billion values.
  const damaged = readFileSync(join(cwd, "toy.mat"));
  const space = damaged.indexOf("MATLAB_class") + 24;
  damaged.writeUInt8(1, space + 1);
  damaged.writeBigUInt64LE(4_000_000_000n, space + 8);
  await expect(read(damaged)).rejects.toMatchObject({ name: "InputError" });
  // The last byte of the checksum of a compressed chunk.
  const flipped = readFileSync(join(cwd, "toy.mat"));
  const checksum = deflateSync(Float64Array.of(-1, -2, 0.5)).subarray(-4);
  flipped[flipped.indexOf(checksum) + 3] ^= 1;
  await expect(read(flipped)).rejects.toThrow("fails its checksum");
  await expect(readIn(cwd, "loop.mat")).rejects.toThrow("levels of nesting");
  await expect(read(readFileSync(join(cwd, "toy.mat")).subarray(0, 4000))).rejects.toThrow("cut short");
});

itWith(
  "openpyxl",
  "openpyxl reads our table, and we read its model in the COBRA Toolbox's layout",
  async () => {
    const cwd = temporaryFolder({
      "ours.xlsx": await writeWorkbook(
        ["id", "flux"],
        [
          ["1E5", 0.1],
          ["=A1", -Infinity],
        ],
      ),
    });
    const script = `
import json, openpyxl
print(json.dumps([[(cell.value, cell.data_type) for cell in row] for row in openpyxl.load_workbook("ours.xlsx").active][1:]))
book = openpyxl.Workbook()
for name, rows in {
    "Metabolite List": [["Abbreviation", "Description", "Charged formula", "Charge"], ["a[e]", "Acid", "CH", -1], ["b", "Base"]],
    "Reaction List": [["Abbreviation", "Description", "Reaction", "Reversible", "Lower bound", "Upper bound", "Objective"],
        ["EX_a", "", "a[e]  <=> ", 1, -10, 0], ["turn", "", "2 a[e] -> 0.5 b[c]", 0], ["grow", "", "b[c] -> ", 0, 0, 5, 1]],
}.items():
    sheet = book.create_sheet(name)
    for row in rows: sheet.append(row)
book.save("toy.xlsx")`;
    expect(JSON.parse(await python(script, cwd))).toEqual([
      [
        ["1E5", "s"],
        [0.1, "n"],
      ],
      [
        ["=A1", "s"],
        ["-inf", "s"],
      ],
    ]);
    const { model } = await readIn(cwd, "toy.xlsx");
    expect(model.metabolites).toMatchObject([
      { id: "a[e]", formula: "CH", charge: -1 },
      { id: "b[c]", name: "Base", compartment: "c" },
    ]);
    expect((await meJson(["fba", "toy.xlsx"], { cwd })).objective).toBe(2.5);
  },
);

itWith(
  "libsbml",
  "reads the constraints of fbc 3 as libSBML writes them, and libSBML accepts our qualifiers and groups",
  async () => {
    const cwd = temporaryFolder();
    const { model } = await read(
      FBC2.replaceAll("bqbiol:is", "bqbiol:hasPart").replace("<p>Seen", "<h1>A &amp; B</h1>$&"),
    );
    const { text } = await writeModel(model, "sbml");
    writeFileSync(join(cwd, "two.xml"), text);
    writeFileSync(join(cwd, "three.xml"), text.replace("fbc/version2", "fbc/version3"));
    const script = `
import libsbml
two = libsbml.readSBMLFromFile("two.xml")
two.checkConsistency()
print(two.getNumErrors(libsbml.LIBSBML_SEV_ERROR), two.getModel().getReaction(1).getCVTerm(0).getBiologicalQualifierType() == libsbml.BQB_HAS_PART)
document = libsbml.readSBMLFromFile("three.xml")
model = document.getModel()
for name, value in dict(one=1, minus=-1, zero=0, four=4, free=None).items():
    parameter = model.createParameter()
    parameter.setId(name), parameter.setConstant(value is not None)
    if value is not None: parameter.setValue(value)
for lower, upper, terms in [("zero", "zero", {"R_turn": "one", "free": "minus"}), ("zero", "four", {"free": "one"})]:
    row = model.getPlugin("fbc").createUserDefinedConstraint()
    row.setLowerBound(lower), row.setUpperBound(upper)
    for variable, coefficient in terms.items():
        term = row.createUserDefinedConstraintComponent()
        term.setVariable(variable), term.setVariableType("linear")
        # Before 5.20, a coefficient is a number and not a parameter.
        term.setCoefficient(coefficient if libsbml.getLibSBMLVersion() >= 52000 else model.getParameter(coefficient).getValue())
libsbml.writeSBMLToFile(document, "three.xml")`;
    expect((await python(script, cwd)).trim()).toBe("0 True");
    expect((await meJson(["fba", "three.xml"], { cwd })).objective).toBe(2);
  },
);
