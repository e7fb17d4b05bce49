/** What is particular to the JSON files of COBRAme and coralME, and to ours with constraints. */
import { InputError } from "@me/lp";
import type { Model } from "../core/model.js";
import { constraintsOf } from "../me/coupling.js";
import { forEachExpression, withGrowthSymbol } from "../me/expressions.js";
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
  return symbol === undefined ? model : withGrowthSymbol(model, symbol);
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
