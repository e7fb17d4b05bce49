import { describeItem, fba, type Solved, searchModel } from "@me/analysis";
import { InputError, type Status } from "@me/lp";
import { allGenes, didYouMean, type Model } from "@me/model";
import type { Result } from "@me/report";
import { presentDetails, presentMatches } from "@me/report/results/details";
import { readWarmStart } from "../../input/basis-files.js";
import { loadModel } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { searchGrowth } from "../growth/search.js";
import type { SHOW_OPTIONS } from "./definition.js";

type ShowArguments = Arguments<typeof SHOW_OPTIONS>;

/** More whole matches than this, as of a common formula, are only listed. */
const MOST_IN_FULL = 4;

export async function run(args: ShowArguments, session: Session): Promise<Result> {
  const model = await loadModel(args, session);
  const matches = searchModel(model, args.term);
  if (matches.length === 0) {
    const hint = didYouMean(args.term, [...model.reactions, ...model.metabolites, ...allGenes(model)]);
    throw new InputError(`Nothing in the model matches "${args.term}".${hint}`);
  }
  const typed = matches.filter(({ id }) => id === args.term);
  const whole =
    matches.length === 1 ? matches : typed.length > 0 ? typed : matches.filter(({ exact }) => exact);
  const listing = presentMatches({ rows: matches });
  const chosen = whole.length <= MOST_IN_FULL ? whole : [];
  const { status, ...solved } =
    chosen.length === 0 || args.unsolved ? {} : await solveModel(model, args, session);
  if (status && status !== "optimal") session.warn(`there are no fluxes to show: the status is ${status}`);
  const shown = chosen.map((match) => presentDetails(describeItem(model, match, solved)));
  const others = presentMatches({ rows: matches.filter((match) => !chosen.includes(match)) });
  return {
    // What the model holds is an answer even where it is infeasible.
    status: status === "limit" || status === "uncertified" ? status : undefined,
    fields: { status, ...listing.fields, details: shown.map(({ fields }) => fields) },
    table: shown.length === 1 ? shown[0].table : listing.table,
    summary: [...shown.flatMap(({ summary }) => summary), ...(typed.length > 0 ? [] : others.summary)],
  };
}

async function solveModel(
  model: Model,
  args: ShowArguments,
  session: Session,
): Promise<Solved & { status?: Status }> {
  const seeksRate = model.growthSymbol !== undefined && args.mu === undefined;
  const atRate = async (): Promise<Solved & { status: Status }> => {
    const start = await readWarmStart(args, model, session);
    return {
      ...fba(model, { ...session.solverOptions, ...session.limits(), ...start, mu: args.mu }),
      mu: args.mu,
    };
  };
  const { status, fluxes, mu } = await (seeksRate ? searchGrowth(model, args, session) : atRate());
  return status === "optimal" ? { status, fluxes, mu } : { status };
}
