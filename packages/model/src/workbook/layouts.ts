/** The sheets and columns of RAVEN's and the COBRA Toolbox's workbooks. */
import { InputError } from "@me/lp";
import { gatherAnnotation } from "../core/annotation.js";
import type { Described } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";
import { WORKBOOK_SEPARATOR } from "../tables/cells.js";
import { hasHeader, readTable, type TableLayout, type TableRow } from "../tables/table.js";
import { withoutComments } from "./comments.js";
import type { Sheet } from "./sheets.js";

const DATABASES = {
  "ec-code": ["ec number", "ec numbers"],
  "kegg.reaction": [],
  "kegg.compound": [],
  "pubchem.compound": ["pubchem id"],
  chebi: ["chebi id"],
  hmdb: ["hmdb id"],
  inchi: ["inchi string"],
  SMILES: [],
};
const NOTES = { NOTES: ["note"], References: ["reference"], "Confidence Level": ["confidence score"] };
const DESCRIBED = {
  id: ["abbreviation"],
  name: ["description"],
  miriam: ["taxonomy"],
  ...DATABASES,
  ...NOTES,
};
const LOWER = ["lower bound", "lb", "default lower"];
const UPPER = ["upper bound", "ub", "default upper"];

interface SheetLayout<Key extends string> extends TableLayout<Key> {
  /** The names that such a sheet has. */
  readonly sheet: RegExp;
}

const layout = <Key extends string>(sheet: SheetLayout<Key>): SheetLayout<Key> => sheet;

export const LAYOUTS = {
  reactions: layout({
    sheet: /(?:)/,
    required: ["id", "equation"],
    columns: {
      ...DESCRIBED,
      id: ["abbreviation", "reaction id", "rxn id", "rxn name"],
      name: ["description", "reaction name", "rxn description"],
      equation: ["reaction", "formula", "reaction formula", "reaction equation"],
      rule: ["gene association", "gpr", "gene reaction association", "gene reaction rule", "gene rule"],
      lower: LOWER,
      upper: UPPER,
      objective: ["objective coefficient"],
      reversible: [],
      subsystem: [],
      replacement: ["replacement id"],
      "kegg.reaction": ["kegg id"],
    },
  }),
  metabolites: layout({
    sheet: /^met(?:s$|abolite)/i,
    required: ["id"],
    columns: {
      ...DESCRIBED,
      id: ["abbreviation", "metabolite id", "met id", "metabolite name"],
      name: ["description", "met name"],
      formula: ["composition", "charged formula"],
      neutralFormula: [],
      charge: [],
      compartment: [],
      unconstrained: [],
      replacement: ["replacement id"],
      "kegg.compound": ["kegg id"],
    },
  }),
  genes: layout({
    sheet: /^genes$/i,
    required: ["id"],
    columns: { ...DESCRIBED, id: ["name", "gene name"], shortName: [] },
  }),
  compartments: layout({
    sheet: /^comp(?:artment)?s$/i,
    required: ["id"],
    columns: { ...DESCRIBED, id: ["abbreviation", "comp abbrev"], name: ["description", "comp name"] },
  }),
  model: layout({
    sheet: /^model$/i,
    required: ["id"],
    columns: {
      ...DESCRIBED,
      id: ["abbreviation", "model id"],
      name: ["description", "model name"],
      lower: LOWER,
      upper: UPPER,
    },
  }),
};

export type RowOf<Kind extends keyof typeof LAYOUTS> = TableRow<
  keyof (typeof LAYOUTS)[Kind]["columns"] & string
>;

/** The rows of the first sheet that has the layout, if any has. */
export function rowsOf<Key extends string>(
  sheets: readonly Sheet[],
  wanted: SheetLayout<Key>,
  warnings: Warnings,
): { name: string; rows: TableRow<Key>[] } | undefined {
  const isForReactions = wanted.required.length > 1;
  // A list of metabolites has an id and a "formula" too.
  const named = sheets.filter(
    ({ name }) => wanted.sheet.test(name) && !(isForReactions && LAYOUTS.metabolites.sheet.test(name)),
  );
  const [found, ...more] = named
    .map((sheet) => {
      const { lines, hidden } = withoutComments(sheet, wanted.columns);
      return { name: sheet.name, hidden, grids: [{ separator: WORKBOOK_SEPARATOR, lines }] };
    })
    .filter(({ name, grids }) => inSheet(name, () => hasHeader(grids, wanted)));
  if (!found) {
    for (const { name } of isForReactions ? [] : named)
      warnings.add("Sheets without a column of ids were left out", name);
    return undefined;
  }
  const { name, hidden, grids } = found;
  for (const { number } of hidden)
    warnings.add(
      `In "${name}", rows with anything in the first column are comments, as in RAVEN`,
      `line ${number}`,
    );
  for (const other of more)
    warnings.add(`Sheets like "${name}" that come after it were left out`, other.name);
  return { name, rows: inSheet(name, () => readTable(grids, wanted, (message) => warnings.add(message))) };
}

export function inSheet<Content>(name: string, read: () => Content): Content {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof InputError
      ? new InputError(`Sheet "${name}": ${cause.message}`, { cause })
      : cause;
  }
}

export function describedBy(row: TableRow<string>): Described {
  const listed = (text: string): string[] =>
    text
      .split(";")
      .map((item) => item.trim())
      .filter(Boolean);
  const pairs = Object.keys(DATABASES).flatMap((database) => {
    const text = row.text(database);
    const isStructure = database === "inchi" || database === "SMILES";
    return (isStructure && text ? [text] : listed(text)).map((id): [string, string] => [database, id]);
  });
  for (const item of listed(row.text("miriam"))) {
    const [, database = "other", id = item] = /^([^/:]+)[/:](.+)$/.exec(item) ?? [];
    pairs.push([database, id]);
  }
  const notes = Object.keys(NOTES).flatMap((key) => (row.text(key) ? [[key, row.text(key)]] : []));
  const [id, name] = [row.text("id"), row.text("shortName") || row.text("name")];
  return {
    id,
    name: name || undefined,
    annotation: pairs.length > 0 ? gatherAnnotation(pairs) : undefined,
    notes: notes.length > 0 ? Object.fromEntries(notes) : undefined,
  };
}

export function flagIn<Key extends string>(row: TableRow<Key>, key: Key): boolean | undefined {
  const text = row.text(key);
  if (text === "") return undefined;
  if (/^(?:1|true|yes|reversible)$/i.test(text)) return true;
  if (/^(?:0|false|no|irreversible)$/i.test(text)) return false;
  throw new InputError(`Line ${row.line}: "${key}" is "${text}", and must be 1 or 0.`);
}
