/** SBML Level 3 with fbc 1, 2 or 3 and groups, and the COBRA conventions of Levels 1 and 2. */
import { withoutBoundary } from "../core/boundary.js";
import { indexById } from "../core/lookup.js";
import type {
  Constraint,
  Described,
  Group,
  GroupMember,
  Metabolite,
  Model,
  Reaction,
  Value,
} from "../core/model.js";
import { addTerm, negated } from "../core/value.js";
import type { Warnings } from "../core/warnings.js";
import { listOf } from "../files/xml.js";
import { withNamedGenes, withSettledRules } from "../genes/settle.js";
import { faultAt, idOf, optional } from "./attributes.js";
import { boundarySpecies } from "./boundary.js";
import { describedOf, takeNote } from "./described.js";
import { readDocument, type SbmlDocument, type SbmlReaction } from "./document.js";
import { FluxBalanceReader, type Objective } from "./flux-balance.js";
import { GeneReader } from "./genes.js";
import { areOnlySubsystems, readGroups, subsystemsOf } from "./groups.js";
import { decodeId, decodeIds, NO_COMPARTMENT } from "./ids.js";
import { withoutSlacks } from "./slacks.js";

export function readSbml(text: string, warnings: Warnings, balance: boolean): Model {
  const model = new ModelReader(readDocument(text, warnings), warnings).model(balance);
  return withNamedGenes(withSettledRules(model, warnings));
}

class ModelReader {
  private readonly speciesIds: ReadonlyMap<string, string>;
  private readonly reactionIds: ReadonlyMap<string, string>;

  private readonly fluxBalance: FluxBalanceReader;
  private readonly objective: Objective;
  private readonly constraints: readonly Constraint[];
  private readonly genes: GeneReader;
  private readonly groups: readonly Group[];
  private readonly subsystems: ReadonlyMap<string, string>;

  constructor(
    private readonly document: SbmlDocument,
    private readonly warnings: Warnings,
  ) {
    this.fluxBalance = new FluxBalanceReader(document, warnings);
    this.objective = this.fluxBalance.objective();
    this.constraints = this.fluxBalance.constraints();
    const species = document.species.map(({ metabolite }) => metabolite.id);
    const columns = [
      ...document.reactions.map(({ described }) => described.id),
      ...this.fluxBalance.variables,
    ];
    this.speciesIds = decodeIds(species, "M_", warnings);
    this.reactionIds = decodeIds(columns, "R_", warnings);

    this.genes = new GeneReader(document, warnings);
    const compartments = new Set(listOf(document.model, "listOfCompartments").map(idOf));
    this.groups = readGroups(document, (sid) => this.member(sid, compartments), warnings);
    this.subsystems = subsystemsOf(this.groups);
  }

  model(balance: boolean): Model {
    const { model: element, reactions } = this.document;
    const slacks = new Map<string, string>();
    for (const { described, slackOf } of reactions)
      if (slackOf) slacks.set(this.reactionId(described.id), slackOf);
    const model: Model = {
      ...describedOf(element, decodeId(optional(element, "id") ?? "", "")),
      sense: this.objective.sense,
      metabolites: this.metabolites(),
      reactions: [...reactions.map((reaction) => this.reaction(reaction)), ...this.variables()],
      genes: this.genes.genes(),
      constraints: this.constraints.map((constraint) => ({
        ...constraint,
        reactions: new Map(Array.from(constraint.reactions, ([sid, value]) => [this.reactionId(sid), value])),
      })),
      ...compartmentsOf(this.document),
      groups: areOnlySubsystems(this.groups) ? undefined : this.groups,
    };
    // With a repeated id all species stay, so that validation finds the clash.
    if (this.speciesIds.size < model.metabolites.length) return model;
    const { sids, message } = boundarySpecies(this.document);
    const ids = new Set(sids.map((sid) => this.speciesIds.get(sid) ?? sid));
    const balanced = withoutBoundary(model, { ids, message, balance }, this.warnings);
    return withDistinctRows(withoutSlacks(balanced, slacks), this.warnings);
  }

  private member(sid: string, compartments: ReadonlySet<string>): GroupMember | undefined {
    const ids = [
      ["reaction", this.reactionIds.get(sid)],
      ["metabolite", this.speciesIds.get(sid)],
      ["gene", this.genes.idFor(sid)],
      ["compartment", compartments.has(sid) ? decodeId(sid, "") : undefined],
    ] as const;
    for (const [kind, id] of ids) if (id !== undefined) return { kind, id };
    return undefined;
  }

  private reactionId(sid: string): string {
    return this.reactionIds.get(sid) ?? sid;
  }

  private metabolites(): Metabolite[] {
    return this.document.species.map(({ metabolite }) => {
      const { id, compartment = NO_COMPARTMENT } = metabolite;
      return {
        ...metabolite,
        id: this.speciesIds.get(id) ?? id,
        compartment: compartment === NO_COMPARTMENT ? undefined : decodeId(compartment, ""),
      };
    });
  }

  private reaction(source: SbmlReaction): Reaction {
    const { id: sid, name, annotation, sbml } = source.described;
    const id = this.reactionId(sid);
    const [geneRule, others] = this.genes.ruleOf(source);
    const groups = this.subsystems.get(id);
    const [subsystem, notes] = groups ? [groups, others] : takeNote(others, /^subsystem$/i);
    const { lowerBound, upperBound } = this.fluxBalance.boundsOf(source, id);
    const objectiveCoefficient = this.objective.coefficients.get(sid) ?? 0;
    const metabolites = this.stoichiometry(source);
    return {
      id,
      name,
      annotation,
      notes,
      sbml,
      metabolites,
      lowerBound,
      upperBound,
      objectiveCoefficient,
      geneRule,
      subsystem,
    };
  }

  private stoichiometry(reaction: SbmlReaction): Map<string, Value> {
    const terms = new Map<string, Value>();
    for (const { species, isProduct, amount, formula, id } of reaction.participants) {
      const metabolite = this.speciesIds.get(species);
      if (metabolite === undefined) {
        throw faultAt(
          reaction,
          `"${reaction.described.id}" uses the species "${species}", which the model does not list`,
        );
      }
      const { assignments } = this.fluxBalance;
      const value = formula ? assignments.formulaIn(formula) : (assignments.assignedTo(id) ?? amount);
      addTerm(terms, metabolite, isProduct ? value : negated(value));
    }
    return terms;
  }

  private variables(): Reaction[] {
    return Array.from(this.fluxBalance.variables, (sid) => ({
      id: this.reactionId(sid),
      metabolites: new Map(),
      lowerBound: -Infinity,
      upperBound: Infinity,
      objectiveCoefficient: 0,
    }));
  }
}

/** The species `M_a` and the constraint `a` are two things, until the species loses its prefix. */
function withDistinctRows(model: Model, warnings: Warnings): Model {
  if (model.constraints.length === 0) return model;
  const [metabolites, own] = [indexById(model.metabolites), indexById(model.constraints)];
  const constraints = model.constraints.map((constraint) => {
    if (!metabolites.has(constraint.id)) return constraint;
    let id = `${constraint.id}_constraint`;
    while (metabolites.has(id) || own.has(id)) id += "_";
    warnings.add("Constraints that have the id of a metabolite were renamed", id);
    return { ...constraint, id };
  });
  return { ...model, constraints };
}

function compartmentsOf({ model }: SbmlDocument): Pick<Model, "compartments" | "describedCompartments"> {
  const listed = listOf(model, "listOfCompartments")
    .filter((element) => idOf(element) !== NO_COMPARTMENT)
    .map((element): Described => describedOf(element, decodeId(idOf(element), "")));
  const described = listed.filter(({ annotation, notes, sbml }) => annotation ?? notes ?? sbml);
  return {
    compartments: new Map(listed.map(({ id, name = "" }) => [id, name])),
    describedCompartments: described.length > 0 ? described : undefined,
  };
}
