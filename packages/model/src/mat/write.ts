/** A model as a struct of the COBRA Toolbox, which COBRApy reads too. */
import { INFINITE_BOUND, InputError } from "@me/lp";
import { compartmentOf } from "../biology/exchanges.js";
import { indexById } from "../core/lookup.js";
import type { Bounded, Constraint, Described, Model, Value } from "../core/model.js";
import { Warnings } from "../core/warnings.js";
import { foldRule, parseGeneRule } from "../genes/rule.js";
import { withNamedGenes } from "../genes/settle.js";
import { DATABASES, NOTES } from "./annotations.js";
import { column, type Encoded, matFile, sparse, text, texts, wholeColumn } from "./encode.js";
import { DELETED_MARK } from "./genes.js";

type Struct = Record<string, Encoded | undefined>;
type Entry = [row: number, value: number];

export function writeMat(source: Model): { bytes: Uint8Array; warnings: string[] } {
  if (source.growthSymbol !== undefined) {
    throw new InputError("MAT cannot hold coefficients that depend on the growth rate. Fix the rate first.");
  }
  const warnings = new Warnings();
  const model = withNamedGenes(source);
  const bytes = matFile("model", {
    ...programFields(withoutRanges(model, warnings), warnings),
    ...metaboliteFields(model),
    ...geneFields(model, warnings),
    rxnNames: texts(model.reactions.map(({ name }) => name)),
    // COBRApy 0.32 drops all subsystems if they are cells within cells, and one is empty.
    subSystems: texts(model.reactions.map(({ subsystem }) => subsystem)),
    ...describedFields("met", model.metabolites, warnings),
    ...describedFields("rxn", model.reactions, warnings),
    ...describedFields("gene", model.genes, warnings),
    modelID: text(model.id),
    modelName: model.name ? text(model.name) : undefined,
    // COBRApy takes this for the id.
    description: text(model.id || "model"),
  });
  return { bytes, warnings: warnings.messages() };
}

/** A row has one right-hand side, so the upper side of a range becomes a further coupling row. */
function withoutRanges(model: Model, warnings: Warnings): Model {
  const taken = new Set([...model.metabolites, ...model.constraints].map(({ id }) => id));
  const added: Constraint[] = [];
  const lowerSide = (row: string, bounds: Bounded, terms: () => ReadonlyMap<string, Value>): Bounded => {
    const { lowerBound, upperBound } = bounds;
    if (lowerBound === upperBound || isInfinite(lowerBound) || isInfinite(upperBound)) return bounds;
    let id = `${row}_upper`;
    while (taken.has(id)) id += "_";
    taken.add(id);
    warnings.add("A row in MAT has one side, so the upper side of each range became a coupling row", id);
    added.push({ id, reactions: terms(), lowerBound: -Infinity, upperBound });
    return { lowerBound, upperBound: Infinity };
  };
  const termsOf = (row: string): Map<string, Value> =>
    new Map(
      model.reactions.flatMap(({ id, metabolites }) =>
        metabolites.has(row) ? [[id, metabolites.get(row) ?? 0]] : [],
      ),
    );
  const metabolites = model.metabolites.map((item) =>
    item.balance ? { ...item, balance: lowerSide(item.id, item.balance, () => termsOf(item.id)) } : item,
  );
  const constraints = model.constraints.map((item) => ({
    ...item,
    ...lowerSide(item.id, item, () => item.reactions),
  }));
  return { ...model, metabolites, constraints: [...constraints, ...added] };
}

function isInfinite(bound: Value): boolean {
  return Math.abs(Number(bound)) >= INFINITE_BOUND;
}

function programFields({ metabolites, reactions, constraints, sense }: Model, warnings: Warnings): Struct {
  const double = (value: Value, id: string): number => {
    if (typeof value === "string")
      warnings.add("MAT holds only doubles, so numbers with more digits were rounded", id);
    return Number(value);
  };
  const sides = (rows: readonly (Partial<Bounded> & Described)[]): [sides: Encoded, senses: Encoded] => {
    const pairs = rows.map(({ id, lowerBound = 0, upperBound = 0 }): [number, string] => {
      if (isInfinite(lowerBound)) return [double(upperBound, id), "L"];
      return [double(lowerBound, id), isInfinite(upperBound) ? "G" : "E"];
    });
    return [column(pairs.map(([side]) => side)), text(pairs.map(([, letter]) => letter).join(""), true)];
  };
  for (const { id } of constraints)
    warnings.add("COBRApy will not read the coupling rows (SBML would keep them)", id);
  for (const { id, balance } of metabolites) {
    if (balance)
      warnings.add("COBRApy will hold at zero the metabolites that have other right-hand sides", id);
  }
  const [rowOf, columnOf] = [indexById(metabolites), indexById(reactions)];
  const stoichiometry = reactions.map(({ id, metabolites: terms }) =>
    Array.from(terms, ([row, value]): Entry => [rowOf.get(row) ?? 0, double(value, id)]),
  );
  const coupling = reactions.map((): Entry[] => []);
  for (const [row, { id, reactions: terms }] of constraints.entries()) {
    for (const [reaction, value] of terms)
      coupling[columnOf.get(reaction) ?? 0].push([row, double(value, id)]);
  }
  const [b, csense] = sides(metabolites.map(({ id, balance }) => ({ id, ...balance })));
  const [d, dsense] = sides(constraints);
  const [lb, ub, c] = (["lowerBound", "upperBound", "objectiveCoefficient"] as const).map((key) =>
    column(reactions.map((reaction) => double(reaction[key], reaction.id))),
  );
  const [mets, rxns, ctrs] = [metabolites, reactions, constraints].map((items) =>
    texts(items.map(({ id }) => id)),
  );
  const coupled = {
    C: sparse(constraints.length, coupling),
    d,
    dsense,
    ctrs,
    ctrNames: texts(constraints.map(({ name }) => name)),
  };
  const osenseStr = text(sense.slice(0, 3));
  return {
    S: sparse(metabolites.length, stoichiometry),
    mets,
    b,
    csense,
    rxns,
    lb,
    ub,
    c,
    osenseStr,
    ...(constraints.length > 0 && coupled),
  };
}

function metaboliteFields({ metabolites, compartments }: Model): Struct {
  // COBRApy refuses a metabolite that is in no compartment.
  const places = metabolites.map((metabolite) => compartmentOf(metabolite) || "c");
  const ids = [...new Set([...compartments.keys(), ...places])];
  return {
    metNames: texts(metabolites.map(({ name }) => name)),
    metFormulas: texts(metabolites.map(({ formula }) => formula)),
    metCharges: column(metabolites.map(({ charge }) => charge ?? Number.NaN)),
    metComps: wholeColumn(places.map((place) => ids.indexOf(place) + 1)),
    comps: texts(ids),
    compNames: texts(ids.map((id) => compartments.get(id))),
  };
}

/** The Toolbox deletes genes by `rules`, which number them, and COBRApy by `grRules`. */
function geneFields({ genes, reactions }: Model, warnings: Warnings): Struct {
  const listed = indexById(genes);
  const rules = reactions.map(({ geneRule = "" }) => parseGeneRule(geneRule, listed));
  const numbered = rules.map(
    (rule) =>
      rule &&
      foldRule(
        rule,
        (id) => (listed.has(id) ? `x(${(listed.get(id) ?? 0) + 1})` : "true"),
        (operator, operands) => `(${operands.join(operator === "and" ? " & " : " | ")})`,
      ),
  );
  const uses = genes.map((): Entry[] => []);
  for (const [row, rule] of rules.entries())
    for (const id of rule?.genes ?? []) uses[listed.get(id) ?? 0].push([row, 1]);
  for (const { id } of genes.filter(({ deleted }) => deleted))
    warnings.add(
      "COBRApy will not read that genes are deleted, though their reactions stay closed (JSON would keep it)",
      id,
    );
  return {
    genes: texts(genes.map(({ id, deleted }) => (deleted ? id + DELETED_MARK : id))),
    geneNames: texts(genes.map(({ name }) => name)),
    grRules: texts(reactions.map(({ geneRule }) => geneRule)),
    rules: texts(numbered),
    rxnGeneMat: sparse(reactions.length, uses),
  };
}

function describedFields(
  kind: keyof typeof DATABASES,
  items: readonly Described[],
  warnings: Warnings,
): Struct {
  const struct: Struct = {};
  const fill = (field: string, values: readonly unknown[]): void => {
    const all = values.map((value) => [value ?? []].flat().join("; "));
    if (!all.some(Boolean)) return;
    struct[field] =
      field === "rxnConfidenceScores" ? column(all.map((score) => Number(score || Number.NaN))) : texts(all);
  };
  const [databases, notes] = [new Set<string>(), new Set<string>()];
  for (const [field, database] of Object.entries(DATABASES[kind])) {
    // RAVEN's field for a database comes after the Toolbox's.
    if (!databases.has(database))
      fill(
        field,
        items.map(({ annotation }) => annotation?.[database]),
      );
    databases.add(database);
  }
  for (const [field, key] of Object.entries(kind === "gene" ? {} : NOTES[kind])) {
    fill(
      field,
      items.map((item) => item.notes?.[key]),
    );
    notes.add(key);
  }
  for (const item of items) {
    const lost = [
      ...Object.keys(item.annotation ?? {}).filter((key) => !databases.has(key)),
      ...Object.keys(item.notes ?? {}).filter((key) => !notes.has(key)),
    ];
    for (const key of lost)
      warnings.add("Annotations and notes for which the COBRA Toolbox has no field were left out", key);
  }
  return struct;
}
