/**
 * Coupling constraints as a table, one reaction to a line. The filled cells tell a line's kind:
 *
 *   id, reaction, coefficient, lower, upper   a term of the row `id`
 *   reaction, per, lower, upper               a ratio of two fluxes
 *   enzyme, reaction, keff                    one use of the enzyme that the reaction `enzyme` makes
 */
import { InputError } from "@me/lp";
import { indexById, unknownId } from "../core/lookup.js";
import type { Model, Value } from "../core/model.js";
import type { Coupling } from "../me/coupling.js";
import { readTable, type TableRow } from "./table.js";

const COLUMNS = {
  id: ["constraint", "constraint id"],
  reaction: ["reaction id", "rxn", "numerator"],
  coefficient: ["coeff", "weight"],
  per: ["denominator"],
  enzyme: [],
  keff: ["kcat"],
  lower: ["lower bound", "lb", "min", "minimum"],
  upper: ["upper bound", "ub", "max", "maximum"],
  note: ["notes", "comment", "comments", "remark", "remarks", "description", "source", "reference", "name"],
};

type Column = keyof typeof COLUMNS;
type Row = TableRow<Column>;
type Kind = "row" | "ratio" | "enzyme";

const FOREIGN_COLUMNS: Readonly<Record<Kind, readonly Column[]>> = {
  row: ["keff"],
  ratio: ["coefficient", "keff"],
  enzyme: ["coefficient", "per", "lower", "upper"],
};

export function readCouplingTable(
  text: string,
  model: Model,
  onWarning: (message: string) => void,
): Coupling[] {
  const groups = new Map<string | number, Row[]>();
  for (const row of readTable(text, { columns: COLUMNS, required: ["reaction"], strict: true }, onWarning)) {
    checkRow(row, model);
    const kind = kindOf(row);
    const name = kind === "ratio" ? "" : `${row.text("id")}\n${row.text("enzyme")}`.trim();
    const key = name === "" ? row.line : `${kind} ${name}`;
    const group = groups.get(key) ?? [];
    group.push(row);
    groups.set(key, group);
  }
  return Array.from(groups.values(), couplingOf);
}

function kindOf(row: Row): Kind {
  if (row.text("enzyme") !== "") return "enzyme";
  return row.text("per") === "" ? "row" : "ratio";
}

function checkRow(row: Row, { reactions }: Model): void {
  if (row.text("reaction") === "") refuse(row, "the reaction is missing.");
  for (const id of [row.text("reaction"), row.text("per"), row.text("enzyme")]) {
    if (id !== "" && !indexById(reactions).has(id)) refuse(row, unknownId("reaction", id, reactions).message);
  }
  const kind = kindOf(row);
  const foreign = FOREIGN_COLUMNS[kind].find((column) => row.text(column) !== "");
  if (foreign) refuse(row, `a line of ${kind === "enzyme" ? "an" : "a"} ${kind} takes no "${foreign}".`);
}

function couplingOf(rows: readonly Row[]): Coupling {
  const [first] = rows;
  const id = first.text("id") || undefined;
  const kind = kindOf(first);
  if (kind === "enzyme") return { id, enzyme: first.text("enzyme"), keff: termsOf(rows, "keff") };
  const bounds = { lowerBound: boundOf(rows, "lower"), upperBound: boundOf(rows, "upper") };
  if (bounds.lowerBound === undefined && bounds.upperBound === undefined) {
    refuse(first, "the constraint has no lower or upper bound. The lines of one sum must share an id.");
  }
  if (kind === "ratio") return { id, ratio: [first.text("reaction"), first.text("per")], ...bounds };
  // Beside filled cells, an empty one is more likely lost than meant.
  const isPlainSum = rows.every((row) => row.text("coefficient") === "");
  const reactions = termsOf(rows, "coefficient", isPlainSum ? 1 : undefined);
  return { id: id ?? `${first.text("reaction")}_bound`, reactions, ...bounds };
}

function termsOf(rows: readonly Row[], column: Column, fallback?: Value): Map<string, Value> {
  const terms = new Map<string, Value>();
  for (const row of rows) {
    const reaction = row.text("reaction");
    if (terms.has(reaction)) refuse(row, `"${reaction}" is in this constraint already.`);
    terms.set(reaction, valueIn(row, column) ?? fallback ?? refuse(row, `the ${column} is missing.`));
  }
  return terms;
}

/** A bound may stand on any lines of its row, as long as they agree. */
function boundOf(rows: readonly Row[], column: Column): Value | undefined {
  let bound: Value | undefined;
  for (const row of rows) {
    const value = valueIn(row, column);
    bound ??= value;
    if (value !== undefined && value !== bound)
      refuse(row, `the ${column} bound was ${bound} on an earlier line.`);
  }
  return bound;
}

function valueIn(row: Row, column: Column): Value | undefined {
  return /\bmu\d*\b/.test(row.text(column)) ? row.text(column) : row.number(column);
}

function refuse({ line }: Row, fault: string): never {
  throw new InputError(`Line ${line}: ${fault}`);
}
