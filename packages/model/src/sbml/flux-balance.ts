/** Bounds, the objective and further rows, from whichever place each level and version keeps them. */

import type { Sense } from "@me/lp";
import { guessBound } from "../core/missing-bounds.js";
import type { Bounded, Constraint, Value } from "../core/model.js";
import { addTerm, parseValue } from "../core/value.js";
import type { Warnings } from "../core/warnings.js";
import { childOf, listOf, type XmlElement } from "../files/xml.js";
import { faultAt, flagOf, idOf, numberOf, optional, required } from "./attributes.js";
import { describedOf } from "./described.js";
import type { SbmlDocument, SbmlReaction } from "./document.js";
import { Assignments, statedIn } from "./mathml.js";

interface Place {
  readonly line: number;
}

export interface Objective {
  readonly sense: Sense;
  /** By the SBML ids of reactions. */
  readonly coefficients: ReadonlyMap<string, Value>;
}

export class FluxBalanceReader {
  /** Parameters that fbc 3 lets the solver choose, as it does fluxes. */
  readonly variables = new Set<string>();
  private readonly reactionIds: ReadonlySet<string>;
  private readonly parameters = new Map<string, XmlElement>();
  readonly assignments: Assignments;
  private quantities?: ReadonlyMap<string, Value | undefined>;
  private readonly listedBounds = new Map<string, { lower?: Value; upper?: Value }>();

  constructor(
    private readonly document: SbmlDocument,
    private readonly warnings: Warnings,
  ) {
    const { model, reactions } = document;
    this.reactionIds = new Set(reactions.map(({ described }) => described.id));
    for (const parameter of listOf(model, "listOfParameters")) {
      const id = idOf(parameter);
      if (this.parameters.has(id)) throw faultAt(parameter, `a second parameter has the id "${id}"`);
      this.parameters.set(id, parameter);
    }
    this.assignments = new Assignments(model, (symbol) => this.statedValue(symbol));
    for (const bound of listOf(model, "listOfFluxBounds")) this.addListedBound(bound);
  }

  boundsOf(reaction: SbmlReaction, id: string): Bounded {
    const { described, law, reversible } = reaction;
    const listed = this.listedBounds.get(described.id);
    const lower = this.valueOf(reaction.lowerParameter, reaction) ?? listed?.lower ?? law.get("LOWER_BOUND");
    const upper = this.valueOf(reaction.upperParameter, reaction) ?? listed?.upper ?? law.get("UPPER_BOUND");
    if (!reversible && Number(lower) < 0) {
      this.warnings.add("Reactions that are marked irreversible keep their negative lower bound", id);
    }
    // The flux balance package defines a missing bound as none.
    const size = this.document.fbc > 0 ? Infinity : undefined;
    return {
      lowerBound: lower ?? guessBound(reversible ? "reversible" : "irreversible", id, this.warnings, size),
      upperBound: upper ?? guessBound("upper", id, this.warnings, size),
    };
  }

  /** What a parameter, a compartment, a species or a coefficient is in a formula, before any assignment. */
  private statedValue(symbol: string): Value | undefined {
    if (this.parameters.has(symbol)) return statedIn(this.parameters.get(symbol), ["value"]);
    const { model, species, reactions } = this.document;
    this.quantities ??= new Map([
      ...listOf(model, "listOfCompartments").map(
        (item) => [idOf(item), statedIn(item, ["size", "volume"])] as const,
      ),
      ...species.map(({ metabolite, quantity = "" }) => [metabolite.id, parseValue(quantity)] as const),
      ...reactions.flatMap(({ participants }) =>
        participants.map(({ id = "", amount, formula }) => [id, formula ? undefined : amount] as const),
      ),
    ]);
    return this.quantities.get(symbol);
  }

  objective(): Objective {
    const active = this.activeObjective();
    const coefficients = new Map<string, Value>();
    if (!active) {
      for (const { described, law } of this.document.reactions) {
        coefficients.set(described.id, law.get("OBJECTIVE_COEFFICIENT") ?? 0);
      }
      return { sense: "maximize", coefficients };
    }
    // Early drafts of fbc 1 called the list "listOfFluxes".
    for (const term of [...listOf(active, "listOfFluxObjectives"), ...listOf(active, "listOfFluxes")]) {
      refuseQuadratic(term);
      addTerm(coefficients, this.reactionIn(term), numberOf(term, "coefficient"));
    }
    const type = required(active, "type");
    if (!/^(min|max)(imi[sz]e)?$/i.test(type)) throw faultAt(active, `"${type}" is not maximize or minimize`);
    return { sense: /^min/i.test(type) ? "minimize" : "maximize", coefficients };
  }

  /** The user-defined constraints of fbc 3, over the SBML ids of reactions and of `variables`. */
  constraints(): Constraint[] {
    return listOf(this.document.model, "listOfUserDefinedConstraints").map((element, index) => {
      const reactions = new Map<string, Value>();
      for (const term of listOf(element, "listOfUserDefinedConstraintComponents")) {
        refuseQuadratic(term);
        addTerm(reactions, this.variableIn(term), this.numberOrParameter(term, "coefficient"));
      }
      return {
        ...describedOf(element, optional(element, "id") ?? `constraint_${index + 1}`),
        reactions,
        lowerBound: this.numberOrParameter(element, "lowerBound"),
        upperBound: this.numberOrParameter(element, "upperBound"),
      };
    });
  }

  private activeObjective(): XmlElement | undefined {
    const list = childOf(this.document.model, "listOfObjectives");
    const objectives = listOf(this.document.model, "listOfObjectives");
    if (!list || objectives.length === 0) return undefined;
    const id = optional(list, "activeObjective");
    const active = objectives.find((objective) => optional(objective, "id") === id);
    if (id !== undefined && active) {
      for (const other of objectives) {
        if (other !== active)
          this.warnings.add("Objectives that are not active were left out", optional(other, "id"));
      }
      return active;
    }
    if (objectives.length > 1) throw faultAt(list, "activeObjective names none of the objectives");
    this.warnings.add("No objective is marked active, so the only one was taken");
    return objectives[0];
  }

  /** Each bound of fbc 1 is an inequality, so the tightest counts. */
  private addListedBound(element: XmlElement): void {
    const reaction = this.reactionIn(element);
    const operation = required(element, "operation");
    const value = numberOf(element, "value");
    if (!/^(equal|(less|greater)(Equal)?)$/i.test(operation)) {
      throw faultAt(element, `"${operation}" is not lessEqual, greaterEqual or equal`);
    }
    if (Number.isNaN(value)) throw faultAt(element, `a bound of "${reaction}" is NaN`);
    const bounds = this.listedBounds.get(reaction) ?? {};
    if (!/^less/i.test(operation) && !(Number(bounds.lower) > Number(value))) bounds.lower = value;
    if (!/^greater/i.test(operation) && !(Number(bounds.upper) < Number(value))) bounds.upper = value;
    this.listedBounds.set(reaction, bounds);
  }

  private valueOf(id: string | undefined, place: Place): Value | undefined {
    if (id === undefined) return undefined;
    const parameter = this.parameters.get(id);
    if (!parameter) throw faultAt(place, `the model lists no parameter "${id}"`);
    return this.assignments.assignedTo(id) ?? numberOf(parameter, "value");
  }

  private numberOrParameter(element: XmlElement, name: string): Value {
    const text = required(element, name);
    return (
      (this.parameters.has(text) ? undefined : parseValue(text)) ?? this.valueOf(text, element) ?? Number.NaN
    );
  }

  private reactionIn(element: XmlElement): string {
    const id = required(element, "reaction");
    if (!this.reactionIds.has(id)) throw faultAt(element, `the model lists no reaction "${id}"`);
    return id;
  }

  private variableIn(term: XmlElement): string {
    const id = required(term, "variable");
    if (this.reactionIds.has(id)) return id;
    const parameter = this.parameters.get(id);
    if (!parameter || flagOf(parameter, "constant", true)) {
      throw faultAt(term, `"${id}" is neither a reaction nor a parameter that may vary`);
    }
    const rule = this.assignments.ruleFor(id);
    if (rule) throw faultAt(rule, `"${id}" is a variable of a constraint, and so cannot be set by a rule`);
    this.variables.add(id);
    return id;
  }
}

function refuseQuadratic(term: XmlElement): void {
  const hasSecond = optional(term, "variable2") ?? optional(term, "reaction2");
  if (hasSecond || (optional(term, "variableType") ?? "linear") !== "linear") {
    throw faultAt(term, "this term is quadratic, and only linear models can be solved");
  }
}
