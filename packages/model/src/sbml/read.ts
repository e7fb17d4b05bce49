/** SBML Level 3 with fbc 1, 2 or 3 and groups, and the COBRA conventions of Levels 1 and 2. */
import type { Constraint, Metabolite, Model, Reaction, Value } from "../core/model.js";
import { negated } from "../core/value.js";
import type { Warnings } from "../core/warnings.js";
import { faultAt, idOf, optional } from "./attributes.js";
import { boundarySpecies } from "./boundary.js";
import { describedOf, takeNote } from "./described.js";
import { readDocument, type SbmlDocument, type SbmlReaction } from "./document.js";
import { addTerm, FluxBalanceReader, type Objective } from "./flux-balance.js";
import { GeneReader } from "./genes.js";
import { decodeId, decodeIds, NO_COMPARTMENT } from "./ids.js";
import { withoutSlacks } from "./slacks.js";
import { listOf } from "./xml.js";

export function readSbml(text: string, warnings: Warnings): Model {
  return new ModelReader(readDocument(text, warnings), warnings).model();
}

class ModelReader {
  private readonly speciesIds: ReadonlyMap<string, string>;
  private readonly reactionIds: ReadonlyMap<string, string>;
  private readonly boundary: ReadonlySet<string>;
  private readonly fluxBalance: FluxBalanceReader;
  private readonly objective: Objective;
  private readonly constraints: readonly Constraint[];
  private readonly genes: GeneReader;
  private readonly groups: ReadonlyMap<string, ReadonlySet<string>>;

  constructor(
    private readonly document: SbmlDocument,
    warnings: Warnings,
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
    this.boundary = boundarySpecies(document, warnings);
    this.genes = new GeneReader(document, warnings);
    this.groups = groupsByMember(document);
  }

  model(): Model {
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
      compartments: compartmentsOf(this.document),
    };
    return withoutSlacks(model, slacks);
  }

  private reactionId(sid: string): string {
    return this.reactionIds.get(sid) ?? sid;
  }

  /** A balanced species with the id of a boundary one stays, so that validation finds the clash. */
  private metabolites(): Metabolite[] {
    const { species } = this.document;
    const hasDuplicates = this.speciesIds.size < species.length;
    return species
      .filter(({ metabolite }) => hasDuplicates || !this.boundary.has(metabolite.id))
      .map(({ metabolite }) => {
        const { id, compartment = NO_COMPARTMENT } = metabolite;
        return {
          ...metabolite,
          id: this.speciesIds.get(id) ?? id,
          compartment: compartment === NO_COMPARTMENT ? undefined : decodeId(compartment, ""),
        };
      });
  }

  private reaction(source: SbmlReaction): Reaction {
    const { id: sid, name, annotation } = source.described;
    const id = this.reactionId(sid);
    const [geneRule, others] = this.genes.ruleOf(source);
    const groups = this.groups.get(sid) ?? this.groups.get(`#${source.metaid}`);
    const [subsystem, notes] = groups ? [[...groups].join("; "), others] : takeNote(others, /^subsystem$/i);
    const { lowerBound, upperBound } = this.fluxBalance.boundsOf(source, id);
    const objectiveCoefficient = this.objective.coefficients.get(sid) ?? 0;
    const metabolites = this.stoichiometry(source);
    return {
      id,
      name,
      annotation,
      notes,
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
    for (const { species, isProduct, amount, id } of reaction.participants) {
      const metabolite = this.speciesIds.get(species);
      if (metabolite === undefined) {
        throw faultAt(
          reaction,
          `"${reaction.described.id}" uses the species "${species}", which the model does not list`,
        );
      }
      if (this.boundary.has(species)) continue;
      const value = this.fluxBalance.assignedTo(id) ?? amount;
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

function compartmentsOf({ model }: SbmlDocument): Map<string, string> {
  const listed = listOf(model, "listOfCompartments").filter((element) => idOf(element) !== NO_COMPARTMENT);
  return new Map(
    listed.map((element) => [decodeId(idOf(element), ""), element.attributes.get("name") ?? ""]),
  );
}

/** The names of its groups, by a member's id or by `#` and its metaid. */
function groupsByMember({ model }: SbmlDocument): Map<string, Set<string>> {
  const groups = new Map<string, Set<string>>();
  for (const group of listOf(model, "listOfGroups")) {
    const name = group.attributes.get("name") || optional(group, "id");
    if (name === undefined) continue;
    for (const member of listOf(group, "listOfMembers")) {
      const key = optional(member, "idRef") ?? `#${optional(member, "metaIdRef") ?? ""}`;
      groups.set(key, (groups.get(key) ?? new Set<string>()).add(name));
    }
  }
  return groups;
}
