/** The rows of a medium, in our layout or in that of gapseq, CarveMe, MICOM or VMH. */
import { InputError } from "@me/lp";
import type { Value } from "../core/model.js";
import { listSome } from "../core/warnings.js";
import { gridsOf } from "./cells.js";
import { hasHeader, readTable, type TableRow } from "./table.js";

export interface MediumEntry {
  readonly id: string;
  readonly limit?: Value;
  readonly line?: number;
}

export interface MediumList {
  readonly entries: readonly MediumEntry[];
  /** Whether it is written for any model, and so may name compounds that this one lacks. */
  readonly isShared?: boolean;
  /** Whether the heading says that the numbers are lower bounds. */
  readonly holdsBounds?: boolean;
}

const LOWER_BOUND = ["lower bound", "lb", "lower"];
const COLUMNS = {
  reaction: [
    ...["reaction id", "exchange", "exchange reaction", "exchange id", "id", "rxn", "rxn id", "bigg id"],
    ...["compound", "compounds", "compound id", "metabolite", "metabolite id", "name"],
  ],
  limit: [
    ...[
      "uptake limit",
      "max uptake",
      "maximum uptake",
      "uptake",
      "uptake rate",
      "max flux",
      "flux",
      "flux value",
    ],
    ...["rate", "value", "bound", ...LOWER_BOUND],
  ],
};
const NAMED = {
  columns: { ...COLUMNS, medium: ["medium name", "medium id"] },
  required: ["medium", "reaction"],
} as const;

/** Headings that only gapseq, CarveMe, MICOM and VMH use together. */
const SHARED_LAYOUTS = [
  ["compounds", "maxFlux"],
  ["medium", "compound"],
  ["reaction", "flux", "metabolite"],
  ["reaction", "flux", "global_id"],
  ["reaction", "flux value"],
];

/** What CarveMe allows of each compound. */
const CARVEME_LIMIT = 10;

export function readMediumTable(
  text: string,
  name: string | undefined,
  isKnown: (id: string) => boolean,
  onWarning: (message: string) => void,
): MediumList {
  const grids = [...gridsOf(text)];
  const has = (headings: readonly string[]): boolean =>
    hasHeader(grids, { columns: Object.fromEntries(headings.map((key) => [key, []])), required: headings });
  if (grids[0].lines.length === 0) throw new InputError("The file is empty.");
  const isNamed = hasHeader(grids, NAMED);
  if (!isNamed && name !== undefined)
    throw new InputError(`The file has no column "medium" in which to find "${name}".`);
  // A title may be a compound's name, so a name makes a row of data only with a number beside it.
  const isData = ([id, limit = ""]: readonly string[]): boolean =>
    isKnown(id) &&
    (id.includes("_") || /^[+−-]?(?:[\d.,]+(?:e.?\d+)?|inf|∞)$/i.test(limit.normalize("NFKC")));
  const rows: TableRow<"reaction" | "limit">[] = isNamed
    ? chosen(readTable(grids, NAMED, onWarning), name)
    : readTable(grids, { columns: COLUMNS, required: ["reaction", "limit"], isData }, onWarning);
  const heading = rows[0]?.heading("limit");
  const holdsBounds = LOWER_BOUND.some((key) => key.replace(" ", "") === heading);
  if (holdsBounds && ["upper bound", "ub", "upper"].some((key) => has([key]))) {
    throw new InputError("A table of lower and upper bounds is no medium. Give it to --bounds.");
  }
  const fallback = isNamed && heading === undefined ? CARVEME_LIMIT : undefined;
  if (fallback)
    onWarning(`The medium gives no limits, so each uptake is limited to ${fallback}, as in CarveMe`);
  const entries = rows
    .map((row) => ({ id: row.text("reaction"), limit: row.number("limit") ?? fallback, line: row.line }))
    // A heading between the rows, or a remark beside them, fills neither column.
    .filter(({ id, limit }) => id !== "" || limit !== fallback);
  return { entries, holdsBounds, isShared: SHARED_LAYOUTS.some(has) };
}

function chosen<Row extends TableRow<"medium" | "reaction">>(
  rows: readonly Row[],
  name: string | undefined,
): Row[] {
  const filled = rows.filter((row) => row.text("reaction") !== "");
  const names = [...new Set(filled.map((row) => row.text("medium")))];
  if (name === undefined && names.length <= 1) return filled;
  if (names.length === 0) throw new InputError("The file holds no medium.");
  const unnamed = filled.find((row) => row.text("medium") === "");
  if (unnamed) throw new InputError(`Line ${unnamed.line}: the row names no medium.`);
  if (name !== undefined && names.includes(name)) return filled.filter((row) => row.text("medium") === name);
  const fault = name === undefined ? "Choose one with --medium-name" : `None is named "${name}"`;
  throw new InputError(`The file holds the media ${listSome(names, 20)}. ${fault}.`);
}
