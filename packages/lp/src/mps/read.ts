/** The syntax of MPS files, in the fixed and the free layout. */
import { InputError } from "../input-error.js";
import { BOUND_TYPES, DISCRETE_TYPES } from "./bounds.js";
import { MpsContents, type MpsReading } from "./contents.js";
import { expectEndata, type Layout, Lines, quote, quoteSome, readEitherLayout } from "./lines.js";
import { Products } from "./products.js";

const OPENING = /^(NAME(\s|$)|OBJSENSE?(\s|$)|OBJNAME(\s|$)|ROWS$)/i;
/** Sections whose value may stand on their own line. */
const HEADINGS = new Set(["NAME", "OBJSENSE", "OBJSENS", "OBJNAME"]);
const TABLES = new Set(["ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"]);
/** QUADOBJ lists one triangle of the Hessian, and QMATRIX both. QSECTION names its row, and is written either way. */
const QUADRATIC = new Set(["QUADOBJ", "QMATRIX", "QSECTION"]);
const NONLINEAR = /^(QCMATRIX|CSECTION|SOS|SETS|INDICATORS|GENCONS|PWLOBJ)$/;
const ONLY_LINEAR = "only linear constraints on continuous variables can be solved";

/** Whether `text` opens as an MPS file does. */
export function looksLikeMps(text: string): boolean {
  const lines = new Lines(text);
  return lines.next() && OPENING.test(lines.text);
}

/** Reads fixed or free MPS. Throws an `InputError` that names the line of the first fault. */
export function readMps(text: string): MpsReading {
  return readAny(text, false);
}

/** The same, for a file that may have a quadratic objective. */
export function readQps(text: string): MpsReading {
  return readAny(text, true);
}

function readAny(text: string, mayBeQuadratic: boolean): MpsReading {
  if (!new Lines(text).next()) throw new InputError("the file is empty");
  if (!looksLikeMps(text)) throw new InputError("this is no MPS file: it does not open with NAME or ROWS");
  expectEndata(text);
  const read = (expectScattered: boolean): MpsContents =>
    readEitherLayout(text, (lines, layout) =>
      new MpsParser(lines, layout, expectScattered, mayBeQuadratic).parse(),
    );
  const first = read(false);
  const contents = first.isScattered ? read(true) : first;
  if (contents.sense === "minimize" && /^\*\s*SENSE:\s*Max/i.test(text)) {
    contents.warnings.push("A comment says to maximise, but without an OBJSENSE section MPS minimises");
  }
  return contents.finish();
}

class MpsParser {
  private readonly contents: MpsContents;
  private section = "";
  private readonly sections = new Set<string>();
  /** The names of the sets in the current section, of which the first counts, and the latest. */
  private readonly sets = new Set<string>();
  private firstSet?: string;
  private currentSet = "";
  /** Between two markers. Some writers put them around no column at all. */
  private isInteger = false;

  constructor(
    private readonly lines: Lines,
    private readonly layout: Layout,
    expectScattered: boolean,
    private readonly mayBeQuadratic: boolean,
  ) {
    this.contents = new MpsContents(lines, expectScattered);
  }

  parse(): MpsContents {
    const { lines, contents } = this;
    while (this.section !== "ENDATA" && lines.next()) {
      if (lines.isIndented || !this.readHeader()) this.readData();
    }
    if (this.section !== "ENDATA") lines.fail("ENDATA must stand alone on its line");
    if (!this.sections.has("COLUMNS")) lines.fail("there is no COLUMNS section; is this a basis file?");
    if (lines.next()) contents.warnings.push(`Left out what follows ENDATA, from line ${lines.number} on`);
    return contents;
  }

  /** Returns false for data that is not indented, which the free layout allows. */
  private readHeader(): boolean {
    const [first, ...rest] = this.lines.words();
    const section = first.toUpperCase();
    if (NONLINEAR.test(section)) this.lines.fail(`the file has a ${section} section; ${ONLY_LINEAR}`);
    if (QUADRATIC.has(section) && rest.length <= 1) {
      this.enterQuadratic(section, rest[0]);
      return true;
    }
    if (!HEADINGS.has(section) && !(TABLES.has(section) && rest.length === 0)) {
      if (rest.length > 0 || HEADINGS.has(this.section)) return false;
      this.lines.fail(`${quote(first)} is no MPS section`);
    }
    this.enterSection(section);
    if (rest.length > 0) this.readHeading(rest);
    return true;
  }

  private enterQuadratic(section: string, row?: string): void {
    const { lines, contents } = this;
    if (!this.mayBeQuadratic)
      lines.fail(
        `the file has a ${section} section, a quadratic objective, which only \`me solve\` and readQps take`,
      );
    if (row !== undefined && row !== contents.objectiveName)
      lines.fail(`row ${quote(row)} is quadratic; ${ONLY_LINEAR}`);
    if (contents.products) lines.fail("a second quadratic section");
    this.enterSection(section);
    contents.products = new Products(lines, section);
  }

  private readProducts(): void {
    const fields = this.fields(1);
    if (fields.length !== 3 && fields.length !== 5) this.lines.fail("expected two columns and a number");
    for (let place = 1; place < fields.length; place += 2)
      this.contents.addProduct(fields[0], fields[place], fields[place + 1]);
  }

  private enterSection(section: string): void {
    if (this.sections.has(section)) this.lines.fail(`a second ${section} section`);
    if ((section === "OBJNAME" || section === "ROWS") && this.sections.has("COLUMNS")) {
      this.lines.fail(`${section} must come before COLUMNS`);
    }
    if (this.sets.size > 0) {
      const [used, unused] = [quote(this.firstSet ?? ""), quoteSome([...this.sets])];
      this.contents.warnings.push(`Used the first ${this.section} set, ${used}, and left out ${unused}`);
    }
    this.sections.add(section);
    this.section = section;
    this.sets.clear();
    this.firstSet = undefined;
    this.currentSet = "";
  }

  private readData(): void {
    if (this.section === "COLUMNS") this.readEntries();
    else if (this.section === "BOUNDS") this.readBound();
    else if (this.section === "ROWS") this.readRow();
    else if (this.section === "RHS") this.readRowValues("rhs");
    else if (this.section === "RANGES") this.readRowValues("range");
    else if (QUADRATIC.has(this.section)) this.readProducts();
    else if (this.section === "NAME") this.lines.fail("expected ROWS; is this a basis file?");
    else this.readHeading(this.lines.words());
  }

  private readHeading(words: string[]): void {
    const value = words.join(" ");
    if (this.section === "NAME") this.contents.name = value;
    else if (this.section === "OBJNAME") this.contents.objectiveName = value;
    else if (/^MAX(IMI[SZ]E)?$/i.test(value)) this.contents.sense = "maximize";
    else if (!/^MIN(IMI[SZ]E)?$/i.test(value)) this.lines.fail(`expected MAX or MIN, not ${quote(value)}`);
  }

  /** The fields of the line from the `first` on, up to the last that is not empty. */
  private fields(first: 0 | 1): string[] {
    if (this.layout === "free") return this.lines.words();
    const fields = this.lines.fields((name) => this.contents.hasRow(name) || this.contents.hasColumn(name));
    if (first === 1 && fields.shift() !== "") this.lines.fail("positions 2 and 3 must be blank");
    while (fields.at(-1) === "") fields.pop();
    return fields;
  }

  /** Cuts off a comment: a `$` where a row is due, unless a row has that name. */
  private dropComment(fields: string[], position: number): void {
    if (fields.length > position && fields[position][0] === "$" && !this.contents.hasRow(fields[position])) {
      fields.length = position;
    }
  }

  private readRow(): void {
    const fields = this.fields(0);
    this.dropComment(fields, 2);
    if (fields.length !== 2) this.lines.fail("expected a row type and a name");
    this.contents.addRow(fields[0].toUpperCase(), fields[1]);
  }

  private readEntries(): void {
    const fields = this.fields(1);
    if (fields.includes("'MARKER'") && !this.contents.hasRow("'MARKER'")) {
      const marker = fields.at(-1) ?? "";
      if (!/^'INT(?:ORG|END)'$/.test(marker))
        this.lines.fail(`the marker ${marker} is not known; ${ONLY_LINEAR}`);
      this.isInteger = marker === "'INTORG'";
      return;
    }
    if (this.isInteger)
      this.lines.fail(`a marker declares integer variables, such as ${quote(fields[0])}; ${ONLY_LINEAR}`);
    this.expectPairs(fields, "a column");
    this.contents.addEntry(fields[0], fields[1], fields[2]);
    if (fields.length === 5) this.contents.addEntry(fields[0], fields[3], fields[4]);
  }

  private readRowValues(kind: "rhs" | "range"): void {
    const fields = this.fields(1);
    if (this.layout === "free") {
      this.dropComment(fields, 3);
      this.dropComment(fields, 5);
      if (fields.length % 2 === 0) fields.unshift("");
    }
    this.expectPairs(fields, "a set name");
    if (!this.isFirstSet(fields[0])) return;
    this.contents.setRowValue(kind, fields[1], fields[2]);
    if (fields.length === 5) this.contents.setRowValue(kind, fields[3], fields[4]);
  }

  private expectPairs(fields: string[], opening: string): void {
    this.dropComment(fields, 3);
    this.dropComment(fields, 5);
    if (fields.length !== 3 && fields.length !== 5) {
      this.lines.fail(`expected ${opening}, then one or two pairs of a row and a number`);
    }
  }

  private readBound(): void {
    const { contents } = this;
    const fields = this.fields(0);
    const code = (fields[0] ?? "").toUpperCase();
    const discrete = DISCRETE_TYPES.get(code);
    if (discrete) this.lines.fail(`bound type ${code} makes a variable ${discrete}; ${ONLY_LINEAR}`);
    const type = BOUND_TYPES.get(code) ?? this.lines.fail(`${quote(code)} is no bound type`);
    this.dropComment(fields, 4);
    const needed = type.takesValue ? 4 : 3;
    if (this.layout === "free" && fields.length === needed - 1) fields.splice(1, 0, "");
    if (fields.length < needed || fields.length > 4) {
      this.lines.fail(`expected ${code}, a set name, a column${type.takesValue ? " and a number" : ""}`);
    }
    if (
      fields[1] === "" &&
      type.takesValue &&
      !contents.hasColumn(fields[2]) &&
      contents.hasColumn(fields[3])
    ) {
      this.lines.fail(`the ${code} bound of column ${quote(fields[3])} has no number`);
    }
    if (!this.isFirstSet(fields[1])) return;
    contents.setBounds(fields[2], type.bounds(type.takesValue ? contents.decimal(fields[3]) : ""));
  }

  /** A line without a set name belongs to the set of the line before. */
  private isFirstSet(name: string): boolean {
    if (name !== "") this.currentSet = name;
    this.firstSet ??= this.currentSet;
    if (this.currentSet !== this.firstSet) this.sets.add(this.currentSet);
    return this.currentSet === this.firstSet;
  }
}
