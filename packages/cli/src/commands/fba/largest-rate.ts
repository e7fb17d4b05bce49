import type { Basis, Quad } from "@me/lp";
import type { Fact, Fields, Result } from "@me/report";
import type { Arguments } from "../../options/arguments.js";
import { UsageError } from "../../options/kinds.js";
import type { Session } from "../../session/session.js";
import type { Loaded } from "../growth/report.js";
import type { FBA_OPTIONS } from "./definition.js";

/** The rate and the basis at which FBA goes on, or else the result of a search that found no largest rate. */
interface Search {
  readonly failure?: Result;
  readonly mu?: Quad;
  readonly basis?: Basis;
  readonly fields?: Fields;
  readonly facts?: readonly Fact[];
  readonly seconds?: number;
}

/** Without `--mu`, an ME model is solved at its largest growth rate. */
export async function searchUnlessFixed(
  loaded: Loaded,
  args: Arguments<typeof FBA_OPTIONS>,
  session: Session,
): Promise<Search | undefined> {
  if (loaded.model.growthSymbol === undefined || args.mu !== undefined) return undefined;
  if (args.procedure !== "dqq") {
    throw new UsageError(`--procedure ${args.procedure} solves one LP, so an ME model needs --mu`);
  }
  const { searchGrowth } = await import("../growth/search.js");
  const { bracketFacts, bracketFields, growthResult } = await import("../growth/report.js");
  const growth = await searchGrowth(loaded.model, args, session);
  const { status, mu, solution, obstacle, seconds } = growth;
  if (status !== "optimal" || obstacle) {
    const table = { columns: ["reaction", "flux"], rows: [...(growth.fluxes ?? [])] };
    return { failure: { ...(await growthResult(loaded, growth, session)), table } };
  }
  return { mu, basis: solution?.basis, fields: bracketFields(growth), facts: bracketFacts(growth), seconds };
}
