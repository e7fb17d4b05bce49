/** What we write, in the eyes of libSBML and COBRApy, and what SciPy writes, in ours. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { MPS } from "../packages/model/test/support/samples.js";
import { ECOLI, itWith, meJson, outputOf, PYTHON, temporaryFolder } from "./support/index.js";

const LOAD = `
import json, sys, cobra, libsbml

def errors(path):
    document = libsbml.readSBMLFromFile(path)
    document.checkConsistency()
    found = map(document.getError, range(document.getNumErrors()))
    return [error.getMessage() for error in found if error.getSeverity() >= libsbml.LIBSBML_SEV_ERROR]

def facts(path):
    is_sbml = path.endswith(".xml")
    model = (cobra.io.read_sbml_model if is_sbml else cobra.io.load_json_model)(path)
    return {
        "errors": errors(path) if is_sbml else [],
        "objective": model.slim_optimize(),
        "reactions": [[r.id, r.name, r.subsystem, [str(float(b)) for b in r.bounds], sorted(g.id for g in r.genes), r.annotation] for r in model.reactions],
        "metabolites": [[m.id, m.name, m.formula, m.charge, m.compartment, m.annotation] for m in model.metabolites],
    }

json.dump([facts(path) for path in sys.argv[2:]], open(sys.argv[1], "w"))
`;

/** Minimise x + y where x + 2y >= 3000 and y <= 500: 2500. It has an empty column, and names that SBML forbids. */
const LP = `NAME 1st
ROWS
 N cost
 G need(1)
 L 2__11__x
COLUMNS
 x-1 cost 1 need(1) 1
 y cost 1 need(1) 2
 y 2__11__x 1
 idle cost 1
RHS
 set need(1) 3000 2__11__x 500
ENDATA
`;

itWith(["cobra", "libsbml"], "libSBML finds no error, and COBRApy the same model and optimum", async () => {
  const cwd = temporaryFolder({ "toy.mps": MPS, "lp.mps": LP });
  const conversions = [
    [ECOLI, "core.xml"],
    ["core.xml", "core.json"],
    ["toy.mps", "toy.json"],
    ["lp.mps", "lp.xml"],
  ];
  for (const names of conversions) await meJson(["convert", ...names], { cwd });
  await outputOf(PYTHON, ["-c", LOAD, "facts.json", ECOLI, ...conversions.map(([, name]) => name)], { cwd });
  const [original, sbml, json, toy, lp] = JSON.parse(readFileSync(join(cwd, "facts.json"), "utf8"));
  for (const copy of [sbml, json])
    expect(copy).toEqual({ ...original, objective: expect.closeTo(original.objective, 9) });
  expect(toy.objective).toBe(2.5);
  expect(lp).toMatchObject({ errors: [], objective: 2500 });
  expect(lp.metabolites.map(([id]) => id)).toEqual(["need(1)", "2__11__x"]);
});

const SAVE = `
import numpy as np, scipy.io, scipy.sparse
cells = lambda *items: np.array(items, dtype=object)
model = {
    "S": scipy.sparse.csc_matrix([[-1, -2, 0], [0, 0.5, -1]]), "mets": cells("α", "b"), "rxns": cells("EX_α", "turn", "grow"),
    "lb": np.array([-10, 0, 0], dtype=np.int64), "ub": np.array([0, np.inf, np.inf], dtype=np.float32),
    "c": np.array([False, False, True]), "C": scipy.sparse.csc_matrix([[False, True, False]]), "d": 3.0, "dsense": "L",
}
scipy.io.savemat("plain.mat", {"model": model}, oned_as="row")
scipy.io.savemat("zipped.mat", {"model": model}, oned_as="column", do_compression=True, long_field_names=True)
`;

itWith("scipy", "a coupled model that SciPy saved is solved with its coupling", async () => {
  const cwd = temporaryFolder();
  await outputOf(PYTHON, ["-c", SAVE], { cwd });
  for (const name of ["plain.mat", "zipped.mat"]) {
    expect((await meJson(["fba", name], { cwd })).fluxes).toEqual({ EX_α: -6, turn: 3, grow: 1.5 });
  }
});
