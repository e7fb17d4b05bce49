/** What is particular to the JSON files of COBRAme and coralME, and to ours with constraints. */
import { InputError } from "@me/lp";
import type { Model, Value } from "../core/model.js";
import { parseValue } from "../core/value.js";
import { constraintsOf } from "../me/coupling.js";
import { forEachExpression, withGrowthSymbol } from "../me/expressions.js";
import { namesIn } from "../me/parameters.js";
import { toCoupling } from "./coupling.js";
import type { ModelJson } from "./schema.js";

/** COBRAme calls the growth rate `mu`, and coralME usually `mu1`. */
const USUAL_SYMBOL = /\bmu\d*\b/;

/** Adds the file's constraints, and the growth symbol if the file states one or uses one. */
export async function completeModel(network: Model, json: ModelJson): Promise<Model> {
  if (json.process_data !== undefined) refuseWithoutStoichiometry(network);
  const found = json.growth_symbol ?? symbolInUse(network, Object(json.global_info).growth_key);
  const couplings = (json.constraints ?? []).map(toCoupling);
  const constraints = couplings.flatMap((coupling) => constraintsOf(coupling, found ?? "mu"));
  const symbol = found ?? symbolInUse({ ...network, reactions: [], constraints });
  const model = { ...network, constraints };
  if (symbol === undefined) return model;
  const stated = json.parameters ?? Object(json.global_info).default_parameters;
  const parameters = stated ? parametersInUse(model, Object(stated), symbol) : undefined;
  return withGrowthSymbol(parameters?.size ? { ...model, parameters } : model, symbol);
}

/** coralME also lists those that it has worked into the coefficients, on which they no longer bear. */
function parametersInUse(model: Model, stated: Record<string, unknown>, symbol: string): Map<string, Value> {
  const parameters = new Map<string, Value>();
  forEachExpression(model, (text, place) => {
    for (const name of namesIn(text)) {
      if (name === symbol || !Object.hasOwn(stated, name) || parameters.has(name)) continue;
      const source = stated[name];
      const value = typeof source === "object" ? undefined : parseValue(String(source));
      if (value === undefined || !Number.isFinite(Number(value)))
        throw new InputError(`${place()} is refused: the parameter "${name}" is no finite number.`);
      parameters.set(name, value);
    }
  });
  return parameters;
}

function symbolInUse(model: Model, stated?: unknown): string | undefined {
  let symbol: string | undefined;
  forEachExpression(model, (text) => {
    symbol ??= typeof stated === "string" ? stated : USUAL_SYMBOL.exec(text)?.[0];
  });
  return symbol;
}

/** A sound file has an empty reaction or two. In a faulty one, all but exchanges and summaries are empty. */
function refuseWithoutStoichiometry({ reactions }: Model): void {
  const empty = reactions.filter(({ metabolites }) => metabolites.size === 0).length;
  if (4 * empty <= reactions.length || empty < 2) return;
  throw new InputError(
    `${empty} of the ${reactions.length} reactions have no stoichiometry, so any answer would be nonsense. ` +
      "coralME 1.1.11 to 1.2.3.1 leaves it out when it saves JSON. Load the model in Python, where coralME " +
      "rebuilds it, and save it with scripts/export_me_model.py, which also takes a pickle.",
  );
}
