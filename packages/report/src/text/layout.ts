/** Results as aligned text, for a person. */
import { type Fact, isStatusColumn, type Row, type Section, type Table } from "../result.js";
import { cellText, isNumeric, printable } from "./cells.js";

const TABLE_DIGITS = 6;
const FACT_DIGITS = 10;
/** What a number may need besides its digits, as in `-0.000001`. */
const NUMBER_MARGIN = 6;
const STATUS_WIDTH = "uncertified".length;
/** A longer cell pushes its own row aside and leaves the others narrow. */
const WIDEST_COLUMN = 60;

/** Lays out rows in columns. Numbers stand to the right. */
export class Layout {
  private readonly widths: number[];
  private readonly numeric: boolean[];
  private readonly digits: number;

  constructor({ columns, rows }: Table, digits?: number) {
    this.digits = digits ?? TABLE_DIGITS;
    this.numeric = columns.map((_, index) => rows.some((row) => isNumeric(row[index])));
    this.widths = columns.map((column, index) =>
      rows.reduce(
        (width, row) => Math.max(width, Math.min(cellText(row[index], this.digits).length, WIDEST_COLUMN)),
        printable(column).length,
      ),
    );
  }

  /** For rows still to come: `pending` has their names, and nulls where numbers will be. */
  static ahead(pending: Table, digits?: number): Layout {
    const layout = new Layout(pending, digits);
    pending.columns.forEach((column, index) => {
      const isStatus = isStatusColumn(column);
      if (!isStatus && !pending.rows.some((row) => row[index] === null)) return;
      const room = isStatus ? STATUS_WIDTH : layout.digits + NUMBER_MARGIN;
      layout.widths[index] = Math.max(layout.widths[index], room);
      layout.numeric[index] = !isStatus;
    });
    return layout;
  }

  line(row: Row): string {
    const cells = row.map((cell, index) => {
      const text = cellText(cell, this.digits);
      return this.numeric[index] ? text.padStart(this.widths[index]) : text.padEnd(this.widths[index]);
    });
    return cells.join("  ").trimEnd();
  }
}

function tableLines(table: Table, digits?: number): string[] {
  const layout = new Layout(table, digits);
  return [table.columns, ...table.rows].map((row) => layout.line(row));
}

function factLines(facts: readonly Fact[], digits = FACT_DIGITS): string[] {
  const width = Math.max(...facts.map(([label]) => label.length));
  return facts.map(([label, ...value]) =>
    `${printable(label).padEnd(width)}  ${value.map((cell) => cellText(cell, digits)).join(" ")}`.trimEnd(),
  );
}

function sectionText({ title, lines = [], facts = [], table }: Section, digits?: number): string {
  const body = [
    ...factLines(facts, digits),
    ...lines.map(printable),
    ...(table ? tableLines(table, digits) : []),
  ];
  const all = title === undefined ? body : [printable(title), ...body.map((line) => `  ${line}`)];
  return all.map((line) => `${line}\n`).join("");
}

export function summaryText(sections: readonly Section[], digits?: number): string {
  return sections
    .map((section) => sectionText(section, digits))
    .filter((text) => text !== "")
    .join("\n");
}
