import type { Match, Shown } from "@me/analysis";
import type { Presenter } from "../presenter.js";
import { listed, type Result, rowsOf, type Table, tableOf } from "../result.js";
import { MOST_SHOWN, presentDetails } from "./details.js";

function matchTable(matches: readonly Match[]): Table {
  return tableOf(["kind", "id", "name", "field", "text"], matches);
}

function present({ status, matches, details, others }: Shown): Result {
  const shown = details.map(presentDetails);
  return {
    // What the model holds is an answer even where it is infeasible.
    status: status === "limit" || status === "uncertified" ? status : undefined,
    warnings: status && status !== "optimal" ? [`there are no fluxes to show: the status is ${status}`] : [],
    fields: { status, rows: rowsOf(matchTable(matches)), details: shown.map(({ fields }) => fields) },
    table: shown.length === 1 ? shown[0].table : matchTable(matches),
    summary: [
      ...shown.flatMap(({ summary }) => summary),
      ...listed("Matches", matchTable(others), MOST_SHOWN),
    ],
  };
}

export default { present } satisfies Presenter;
