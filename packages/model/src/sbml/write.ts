/** SBML Level 3 with fbc 2 and groups. */

import { InputError } from "@me/lp";
import { objectiveReactions } from "../biology/biomass.js";
import { indexById } from "../core/lookup.js";
import type { Described, Metabolite, Model, Reaction, Value } from "../core/model.js";
import { negated } from "../core/value.js";
import { Warnings } from "../core/warnings.js";
import { foldRule, parseGeneRule } from "../genes/rule.js";
import { withNamedGenes } from "../genes/settle.js";
import type { ListedGenes } from "../genes/tokens.js";
import type { Association } from "./association.js";
import { DELETED_NOTE, RULE_NOTE } from "./genes.js";
import { writeGroups } from "./groups.js";
import { encodeBareId, encodeId, NO_COMPARTMENT } from "./ids.js";
import { Markup, numberText } from "./markup.js";
import { type Slacks, tripsCobraPy, withSlacks } from "./slacks.js";

const PACKAGES = "http://www.sbml.org/sbml/level3/version1";
const OWN_NAMESPACE = "urn:me-toolbox:sbml";
const FLUX_UNIT = "mmol_per_gDW_per_hr";
const FORMULA = /^(?:[A-Z][a-z]*\d*)+$/;
/** libSBML's XML parser stops at 256 levels. */
const MAX_RULE_DEPTH = 200;

/** The text of the file, and what it could not hold. */
export function writeSbml(model: Model): { text: string; warnings: string[] } {
  if (model.growthSymbol !== undefined) {
    throw new InputError("SBML cannot hold coefficients that depend on the growth rate. Fix the rate first.");
  }
  const warnings = new Warnings();
  const { model: balanced, slacks } = withSlacks(withNamedGenes(model));
  for (const id of slacks.keys()) {
    warnings.add(
      "SBML has only mass balances, so other tools will see each further row as a species with a slack reaction",
      id,
    );
  }
  for (const { id } of model.reactions.filter(tripsCobraPy)) {
    warnings.add(
      "COBRApy loads a lower bound above 1000 only once cobra.Configuration().upper_bound is raised",
      id,
    );
  }
  for (const { id } of model.genes.filter(({ deleted }) => deleted))
    warnings.add("Other tools will not read that genes are deleted, though their reactions stay closed", id);
  return { text: new SbmlWriter(balanced, slacks, warnings).write(), warnings: warnings.messages() };
}

class SbmlWriter {
  private readonly xml: Markup;
  /** SBML ids by value, and by compartment id. */
  private readonly parameters = new Map<Value, string>();
  private readonly compartments = new Map<string | undefined, string>();
  private readonly taken = new Set<string>();
  /** Without empty reactions we write Version 1, which more tools read. */
  private readonly version: 1 | 2;

  constructor(
    private readonly model: Model,
    private readonly slacks: Slacks,
    private readonly warnings: Warnings,
  ) {
    this.xml = new Markup(warnings);
    this.version = model.reactions.some(({ metabolites }) => metabolites.size === 0) ? 2 : 1;
    for (const bound of model.reactions.flatMap(({ lowerBound, upperBound }) => [lowerBound, upperBound])) {
      if (!this.parameters.has(bound)) this.parameters.set(bound, `bound_${this.parameters.size + 1}`);
    }

    for (const id of new Set([
      ...model.compartments.keys(),
      ...model.metabolites.map((item) => item.compartment),
    ])) {
      this.compartments.set(id, id ? encodeBareId(id, this.taken) : NO_COMPARTMENT);
    }
  }

  write(): string {
    const { model, version, xml } = this;
    const id = encodeBareId(model.id || "model", this.taken);
    const root = {
      xmlns: `http://www.sbml.org/sbml/level3/version${version}/core`,
      "xmlns:fbc": `${PACKAGES}/fbc/version2`,
      "xmlns:groups": `${PACKAGES}/groups/version1`,
      level: 3,
      version,
      "fbc:required": false,
      "groups:required": false,
    };
    xml.element("sbml", root, () =>
      xml.described("model", model, id, { id, name: model.name, "fbc:strict": true }, () => this.content()),
    );
    return xml.text();
  }

  private content(): void {
    const { model, xml } = this;
    xml.element("listOfUnitDefinitions", {}, () => this.fluxUnit());
    xml.list(
      "listOfCompartments",
      [...new Map(Array.from(this.compartments, ([id, sid]) => [sid, id]))],
      ([sid, id]) =>
        xml.described(
          "compartment",
          model.describedCompartments?.find((item) => item.id === id) ?? { id: sid },
          sid,
          {
            id: sid,
            name: model.compartments.get(id ?? "") || undefined,
            constant: true,
          },
        ),
    );
    xml.list("listOfSpecies", model.metabolites, (metabolite) => this.species(metabolite));
    xml.list("listOfParameters", [...this.parameters], ([value, id]) =>
      xml.element("parameter", {
        id,
        sboTerm: "SBO:0000625",
        value: numberText(value),
        units: FLUX_UNIT,
        constant: true,
      }),
    );
    xml.list("listOfReactions", model.reactions, (reaction) => this.reaction(reaction));
    this.objective();
    xml.list("fbc:listOfGeneProducts", model.genes, (gene) => {
      const sid = encodeId(gene.id, "G_");
      const notes = gene.deleted ? { ...gene.notes, [DELETED_NOTE.key]: DELETED_NOTE.value } : gene.notes;
      // A label must be unique, which a name need not be.
      xml.described("fbc:geneProduct", { ...gene, notes }, sid, {
        "fbc:id": sid,
        "fbc:name": gene.name,
        "fbc:label": gene.id,
      });
    });
    writeGroups(model, this.compartments, this.taken, xml);
  }

  private fluxUnit(): void {
    const units = [
      { kind: "mole", exponent: 1, scale: -3, multiplier: 1 },
      { kind: "gram", exponent: -1, scale: 0, multiplier: 1 },
      { kind: "second", exponent: -1, scale: 0, multiplier: 3600 },
    ];
    this.xml.element("unitDefinition", { id: FLUX_UNIT }, () =>
      this.xml.list("listOfUnits", units, (unit) => this.xml.element("unit", unit)),
    );
  }

  private species(metabolite: Metabolite): void {
    const { formula, charge } = metabolite;
    const id = encodeId(metabolite.id, "M_");
    const isFormulaHeld = formula === undefined || FORMULA.test(formula);
    const isChargeHeld = charge === undefined || (charge | 0) === charge;
    let item: Described = metabolite;
    if (!isFormulaHeld) item = this.withNote(item, "FORMULA", formula, "Formulas");
    if (!isChargeHeld) item = this.withNote(item, "CHARGE", String(charge), "Charges");
    this.xml.described("species", item, id, {
      id,
      name: metabolite.name,
      compartment: this.compartments.get(metabolite.compartment),
      hasOnlySubstanceUnits: false,
      boundaryCondition: false,
      constant: false,
      "fbc:charge": isChargeHeld ? charge : undefined,
      "fbc:chemicalFormula": isFormulaHeld ? formula : undefined,
    });
  }

  private withNote(item: Described, key: string, text: string, kind: string): Described {
    this.warnings.add(`${kind} that SBML does not allow were written as notes`, item.id);
    return { ...item, notes: { ...item.notes, [key]: text } };
  }

  private reaction(reaction: Reaction): void {
    const { xml } = this;
    const { geneRule = "" } = reaction;
    const id = encodeId(reaction.id, "R_");
    const listed = indexById(this.model.genes);
    const tree = treeOf(geneRule, listed);
    const isRuleHeld = tree !== undefined || parseGeneRule(geneRule, listed)?.genes.length === 0;
    const attributes = {
      id,
      name: reaction.name,
      reversible: Number(reaction.lowerBound) < 0,
      fast: this.version === 1 ? false : undefined,
      "fbc:lowerFluxBound": this.parameters.get(reaction.lowerBound),
      "fbc:upperFluxBound": this.parameters.get(reaction.upperBound),
    };
    const item = isRuleHeld ? reaction : this.withNote(reaction, RULE_NOTE, geneRule, "Gene rules");
    xml.described("reaction", item, id, attributes, () => {
      const of = this.slacks.get(reaction.id);
      if (of) xml.element("annotation", {}, () => xml.element("me:slack", { "xmlns:me": OWN_NAMESPACE, of }));
      this.participants(reaction);
      if (tree !== undefined) xml.element("fbc:geneProductAssociation", {}, () => this.association(tree));
    });
  }

  private participants({ metabolites }: Reaction): void {
    const write = (id: string, amount: Value): void =>
      this.xml.element("speciesReference", {
        species: encodeId(id, "M_"),
        stoichiometry: numberText(amount),
        constant: true,
      });
    const reactants = [...metabolites].filter(([, value]) => Number(value) < 0);
    const products = [...metabolites].filter(([, value]) => Number(value) >= 0);
    this.xml.list("listOfReactants", reactants, ([id, value]) => write(id, negated(value)));
    this.xml.list("listOfProducts", products, ([id, value]) => write(id, value));
  }

  private association(tree: Association): void {
    if (typeof tree === "string")
      this.xml.element("fbc:geneProductRef", { "fbc:geneProduct": encodeId(tree, "G_") });
    else this.xml.list(`fbc:${tree.operator}`, tree.operands, (operand) => this.association(operand));
  }

  private objective(): void {
    const { model, xml } = this;
    const weighted = objectiveReactions(model);
    // An objective needs a term, and only an objective can hold the sense.
    const terms = weighted.length > 0 ? weighted : model.reactions.slice(0, 1);
    const write = ({ id, objectiveCoefficient }: Reaction): void =>
      xml.element("fbc:fluxObjective", {
        "fbc:reaction": encodeId(id, "R_"),
        "fbc:coefficient": numberText(objectiveCoefficient),
      });
    xml.element("fbc:listOfObjectives", { "fbc:activeObjective": "objective_1" }, () =>
      xml.element("fbc:objective", { "fbc:id": "objective_1", "fbc:type": model.sense }, () =>
        xml.list("fbc:listOfFluxObjectives", terms, write),
      ),
    );
  }
}

/** Undefined for a rule that is blank, broken or too deep, or that a placeholder makes always true. */
function treeOf(text: string, listed: ListedGenes): Association | undefined {
  const rule = parseGeneRule(text, listed);
  const deeper = (_: string, depths: number[]): number => 1 + depths.reduce((a, b) => Math.max(a, b));
  if (!rule || (foldRule(rule, () => 0, deeper) ?? 0) > MAX_RULE_DEPTH) return undefined;
  return foldRule<Association | undefined>(
    rule,
    (id) => (listed.has(id) ? id : undefined),
    (operator, all) => {
      const operands = all.filter((operand) => operand !== undefined);
      if (operator === "or" && operands.length < all.length) return undefined;
      return operands.length > 1 ? { operator, operands } : operands[0];
    },
  );
}
