import { Layout, type Result, type Row, summaryText, type Table } from "@me/report";
import { delimitedText } from "@me/report/text/delimited";
import type { Session } from "../session/session.js";
import { OutputFile } from "../system/files.js";

/** After a stop, all the rows that are left come at once. */
const ROWS_PER_WRITE = 1000;
/** A write costs more than a row that needs no LP, so beyond this pace the rows wait for one another. */
const WRITES = { atFirst: 1000, perSecond: 200 };

/** Writes the rows of a table as they come, in the formats that allow it. */
export class RowStream {
  private readonly file?: OutputFile;
  private waiting: Row[] = [];
  private writes = 0;

  private constructor(
    private readonly session: Session,
    private readonly render: (rows: readonly Row[]) => string,
  ) {
    const { out = "-" } = session.args;
    if (out !== "-") this.file = new OutputFile(out);
  }

  /** `pending` gives the table before any row is solved, from which a person's table takes its widths. */
  static open(session: Session, pending: () => Table): RowStream | undefined {
    const { format, digits } = session;
    if (format === "csv" || format === "tsv") {
      return new RowStream(session, (rows) => delimitedText(rows, format, digits));
    }
    if (format !== "table") return undefined;
    const layout = Layout.ahead(pending(), digits);
    return new RowStream(session, (rows) => rows.map((row) => `${layout.line(row)}\n`).join(""));
  }

  add(rows: readonly Row[]): void {
    for (const row of rows) this.waiting.push(row);
    if (this.writes < WRITES.atFirst + WRITES.perSecond * this.session.seconds) this.flush();
  }

  private flush(): void {
    const rows = this.waiting;
    this.waiting = [];
    this.writes++;
    for (let first = 0; first < rows.length; first += ROWS_PER_WRITE) {
      this.write(this.render(rows.slice(first, first + ROWS_PER_WRITE)));
    }
  }

  complete({ summary, table }: Result): void {
    this.flush();
    const rest = summary.filter((section) => section.table?.rows !== table.rows);
    if (this.session.format === "table" && rest.length > 0) {
      this.write(`\n${summaryText(rest, this.session.digits)}`);
    }
    this.file?.complete();
  }

  discard(): void {
    this.file?.discard();
  }

  private write(text: string): void {
    if (this.file) this.file.write(text);
    else this.session.writeFile("-", text);
  }
}
