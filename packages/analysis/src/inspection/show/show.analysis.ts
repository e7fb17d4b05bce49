import { InputError, type Status } from "@me/lp";
import { allGenes, didYouMean, type Model } from "@me/model";
import { singleAnalysis } from "../../running/define.js";
import { solveBaseline } from "../../solving/baseline.js";
import { byId, type FbaOptions } from "../../solving/outcomes.js";
import { type Details, describeItem, type Solved } from "./details.js";
import { type Match, searchModel } from "./search.js";
import definition from "./show.definition.js";

export interface ShowOptions extends FbaOptions {
  readonly term: string;
  readonly unsolved?: boolean;
}

export interface Shown {
  /** That of the model, if it was solved. */
  readonly status?: Status;
  readonly matches: readonly Match[];
  /** The best matches in full. */
  readonly details: readonly Details[];
  /** The matches that are still worth listing beside those. */
  readonly others: readonly Match[];
}

/** More whole matches than this, as of a common formula, are only listed. */
const MOST_IN_FULL = 4;

export default singleAnalysis(definition, (model, options: ShowOptions): Shown => {
  const { term, unsolved } = options;
  const matches = searchModel(model, term);
  if (matches.length === 0) {
    const hint = didYouMean(term, [...model.reactions, ...model.metabolites, ...allGenes(model)]);
    throw new InputError(`Nothing in the model matches "${term}".${hint}`);
  }
  const typed = matches.filter(({ id }) => id === term);
  const whole =
    matches.length === 1 ? matches : typed.length > 0 ? typed : matches.filter(({ exact }) => exact);
  const chosen = whole.length <= MOST_IN_FULL ? whole : [];
  const { status, ...solved } = chosen.length === 0 || unsolved ? {} : solveModel(model, options);
  return {
    status,
    matches,
    details: chosen.map((match) => describeItem(model, match, solved)),
    others: typed.length > 0 ? [] : matches.filter((match) => !chosen.includes(match)),
  };
});

function solveModel(model: Model, options: FbaOptions): Solved & { status?: Status } {
  const { program, solution, mu } = solveBaseline(model, options);
  const { status, primal } = solution;
  return status === "optimal" ? { status, fluxes: byId(program.columnNames, primal), mu } : { status };
}
