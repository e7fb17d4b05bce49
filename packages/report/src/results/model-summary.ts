/** A model and its fluxes, as a biologist would first look at them. */
import { type ExchangeFlow, summarizeExchanges } from "@me/analysis/fluxes/fba/exchange-summary";
import type { Quad } from "@me/lp";
import { type Model, objectiveKind, objectiveReactions } from "@me/model";
import { type Cell, type Fact, listed, type Section } from "../result.js";
import { counted } from "../text/cells.js";

/** Trace elements would fill the screen; they are all in the other formats. */
const MOST_EXCHANGES = 10;
const LONGEST_NAME = 40;

export function modelFacts(model?: Model): Fact[] {
  if (!model) return [];
  const { id, reactions, metabolites } = model;
  const size = `${counted(reactions.length, "reaction")}, ${counted(metabolites.length, "metabolite")}`;
  return [["Model", `${id} (${size})`]];
}

/** The objective is called growth only where it is the flux of a biomass reaction. */
export function objectiveFact(model: Model | undefined, value: Cell): Fact {
  if (!model) return ["Objective", value];
  const terms = objectiveReactions(model);
  const aim = model.sense === "maximize" ? "maximised" : "minimised";
  if (terms.length === 0) return ["Objective", "none"];
  if (terms.length > 1) return ["Objective", value, `(a sum of ${terms.length} fluxes, ${aim})`];
  const [{ id, objectiveCoefficient: weight }] = terms;
  if (weight !== 1) return ["Objective", value, `(${weight} times ${id}, ${aim})`];
  return [objectiveKind(model) === "growth" ? "Growth" : "Objective", value, `(${id}, ${aim})`];
}

export function exchangeSections(model: Model | undefined, fluxes?: ReadonlyMap<string, Quad>): Section[] {
  if (!model || !fluxes) return [];
  const { uptake, secretion } = summarizeExchanges(model, fluxes);
  return [...flowSections("Taken up", uptake), ...flowSections("Secreted", secretion)];
}

function flowSections(title: string, flows: readonly ExchangeFlow[]): Section[] {
  if (flows.length === 0) return [{ lines: [`${title}: nothing`] }];
  const rows = flows.map(({ reaction, metabolite: { id, name }, rate }) => [
    shortened(name || id),
    reaction.id,
    rate,
  ]);
  const table = { columns: ["metabolite", "reaction", "rate"], rows };
  return listed(title, table, MOST_EXCHANGES, `${MOST_EXCHANGES} largest`);
}

export function shortened(name: string): string {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 3)}...` : name;
}
