/** One item of a model in full. */

import type { Details, ReactionLine, Turnover } from "@me/analysis";
import { isExpression, type Value } from "@me/model";
import type { Presenter } from "../presenter.js";
import { type Cell, type Fact, listed, type Result, rowsOf, type Table, tableOf } from "../result.js";

export const MOST_SHOWN = 25;

function reactionTable(reactions: readonly ReactionLine[]): Table {
  const bound = (value: Value): Cell => (isExpression(value) ? value : Number(value));
  const lines = reactions.map((line) => ({ ...line, lower: bound(line.lower), upper: bound(line.upper) }));
  return tableOf(["reaction", "flux", "lower", "upper", "genes", "equation"], lines);
}

export function presentDetails(details: Details): Result {
  const { kind, id, name, subsystem, formula, charge, compartment, flux, proteomeShare, annotation } =
    details;
  const { reactions, producers, consumers } = details;
  const own = kind === "reaction" && reactions[0].reaction === id ? reactions[0] : undefined;
  const lines = reactionTable(reactions);
  const turnover = (flows: readonly Turnover[] = []): Table =>
    tableOf(["reaction", "share", "rate", "flux", "equation"], flows);
  const [made, used] = [turnover(producers), turnover(consumers)];
  const known: [string, Cell | undefined][] = [
    [kind[0].toUpperCase() + kind.slice(1), id],
    ["Name", name === id ? undefined : name],
    ["Subsystem", subsystem],
    ["Formula", formula],
    ["Charge", charge],
    ["Compartment", compartment],
    ["Equation", own?.equation],
    ["Bounds", own && `${own.lower} to ${own.upper}`],
    ["Genes", own?.genes],
    [own ? "Flux" : "Net flux", flux],
    ["Share of the proteome", proteomeShare],
  ];
  const facts = known.flatMap(([label, value]): Fact[] =>
    value === undefined || value === "" ? [] : [[label, value]],
  );
  const isActive = made.rows.length + used.rows.length > 0;
  const flows = {
    columns: ["role", ...made.columns],
    rows: [...made.rows.map((row) => ["producer", ...row]), ...used.rows.map((row) => ["consumer", ...row])],
  };
  return {
    fields: {
      ...{ kind, id, name, subsystem, formula, charge, compartment, flux, proteomeShare, annotation },
      reactions: rowsOf(lines),
      producers: producers && rowsOf(made),
      consumers: consumers && rowsOf(used),
    },
    table: isActive ? flows : lines,
    summary: [
      { facts },
      ...listed("Made by", made, MOST_SHOWN),
      ...listed("Used by", used, MOST_SHOWN),
      ...(own || isActive ? [] : listed("Reactions", lines, MOST_SHOWN)),
      ...(Object.keys(annotation ?? {}).length > 0
        ? [{ title: "Annotation", facts: Object.entries(annotation ?? {}) }]
        : []),
    ],
  };
}

export default { present: presentDetails } satisfies Presenter;
