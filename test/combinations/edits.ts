/**
 * Each edit, twice: the `words` and `files` that ask the command for it, and the `model` with it written in by the test.
 * One that is `savedAs` a file goes through `me convert`, and the analyses get only that file.
 */
import { exchangesOf, genesOf, reaction } from "./models.js";
import { withEach, withoutGenes, withReactions } from "./oracle.js";

function deleting(model, genes) {
  return { words: ["--delete", genes.join()], model: withoutGenes(model, genes) };
}

function bounding(model, id, { lower, upper }) {
  const { reactions } = model;
  return {
    words: ["--bound", `${id}=${lower ?? ""}:${upper ?? ""}`],
    model: withReactions(model, {
      [id]: { lower: lower ?? reactions[id].lower, upper: upper ?? reactions[id].upper },
    }),
  };
}

/** The loss of `g1` closes nothing, but makes its isozyme essential. */
function deleteGenes(model, random) {
  const genes = genesOf(model);
  return deleting(model, ["g1", genes[Math.round(random(2, genes.length - 1))]]);
}

function bound(model, random) {
  return bounding(model, "RESPIRE", { lower: random(0.1, 0.5), upper: random(1, 2.5) });
}

function boundsFile(model, random) {
  const [lower, upper] = [-random(5, 7), random(2, 4)];
  return {
    words: ["--bounds", "bounds.csv"],
    files: { "bounds.csv": `reaction,lower,upper\nEX_sugar,${lower},\nFERMENT,,${upper}\n` },
    model: withReactions(model, { EX_sugar: { lower }, FERMENT: { upper } }),
  };
}

function medium(model, random) {
  const limits = { EX_sugar: random(4, 7), EX_starch: random(0.5, 1), EX_urea: random(1, 3) };
  return {
    words: ["--medium", "medium.json"],
    files: { "medium.json": JSON.stringify(limits) },
    model: withEach(model, exchangesOf(model), (id) => ({ lower: -(limits[id] ?? 0) })),
  };
}

function objective(id) {
  return (model) => ({ words: ["--objective", id], model: { ...model, objective: id } });
}

function minimize(model) {
  return { words: ["--minimize"], model: { ...model, sense: "minimize" } };
}

function requireGrowth(model, random) {
  return bounding(model, "BIOMASS", { lower: random(1, 2) });
}

function add(model, random) {
  const amount = random(1.1, 1.4);
  return {
    words: ["--add", `RESCUE: stranded_c --> ${amount} b_c`],
    model: withReactions(model, { RESCUE: reaction({ stranded_c: -1, b_c: amount }) }),
  };
}

function constraints(model, random) {
  const [weight, room, ratio] = [random(1.5, 2.5), random(7, 10), random(0.2, 0.5)];
  const file = [
    { id: "crowding", reactions: { RESPIRE: weight, FERMENT: 1 }, upper_bound: room },
    { ratio: ["FERMENT", "RESPIRE"], lower_bound: ratio },
  ];
  const rows = [
    { id: "crowding", terms: { RESPIRE: weight, FERMENT: 1 }, lower: -Infinity, upper: room },
    { terms: { FERMENT: 1, RESPIRE: -ratio }, lower: 0, upper: Infinity },
  ];
  return {
    words: ["--constraints", "constraints.json"],
    files: { "constraints.json": JSON.stringify(file) },
    model: { ...model, constraints: rows },
  };
}

function rateConstant(model, random) {
  const keff = random(6, 8);
  const { metabolites } = model.reactions.FAST;
  const cost = metabolites.protein_fast.replace(/[\d.]+$/, keff);
  return {
    words: ["--keff", `FAST=${keff}`],
    model: withReactions(model, { FAST: { metabolites: { ...metabolites, protein_fast: cost } } }),
  };
}

function deleteEnzyme(model) {
  return deleting(model, ["fast"]);
}

function limitFood(model, random) {
  return bounding(model, "EX_food", { lower: -random(3, 4) });
}

function fixRate(model, random) {
  const mu = random(0.55, 0.7);
  return { words: ["--mu", mu], model: { ...model, mu } };
}

/** The command applies its options in a fixed order, which `edits` must follow. Their words go in the reverse one. */
function together(...edits) {
  return (original, random) =>
    edits.reduce(
      (earlier, edit) => {
        const { words, files, model } = edit(earlier.model, random);
        return { words: [...words, ...earlier.words], files: { ...earlier.files, ...files }, model };
      },
      { words: [], model: original },
    );
}

function saved(savedAs, edit) {
  return (model, random) => ({ ...edit(model, random), savedAs });
}

export const METABOLIC_EDITS = {
  "--delete": deleteGenes,
  "--bound": bound,
  "--bounds": boundsFile,
  "--medium": medium,
  "--objective": objective("EX_product"),
  "--minimize": together(requireGrowth, objective("SUGAR_IN"), minimize),
  "--add": add,
  "--constraints": constraints,
  "a mutant saved as JSON": saved("mutant.json", together(constraints, deleteGenes)),
  "a mutant saved as SBML": saved("mutant.xml", deleteGenes),
  "several edits": together(add, constraints, medium, deleteGenes, boundsFile, bound),
};

export const EXPRESSION_EDITS = {
  "--keff": rateConstant,
  "--delete": deleteEnzyme,
  "--bound": limitFood,
  "--mu": fixRate,
  "several edits at one rate": together(rateConstant, deleteEnzyme, limitFood, fixRate),
};
