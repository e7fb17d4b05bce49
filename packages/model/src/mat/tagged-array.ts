import { InputError } from "@me/lp";
import { type Kind, MatArray, type Visit } from "./array.js";
import { type DataElement, damaged, MATRIX } from "./elements.js";

/** By MATLAB's class code. Codes 6 to 15 are the kinds of number; 17 is an object such as a string array. */
const KINDS: readonly Kind[] = ["object", "cell", "struct", "object", "text", "sparse"];
const [FIRST_NUMBER_CLASS, LAST_NUMBER_CLASS] = [6, 15];
const COMPLEX = 0x800;
const LOGICAL = 0x200;

/** An array in a MAT file of version 5 to 7. */
export class TaggedArray extends MatArray {
  private readonly flags: number = 0;
  private readonly nameElement?: DataElement;

  constructor(
    private readonly element: DataElement,
    label: string,
  ) {
    super(label);
    if (element.type !== MATRIX) throw damaged(`${label} is no array`);
    // An empty cell may be a bare tag.
    if (element.size === 0) return;
    const [flags, dimensions, name] = element.parts();
    if (!name) throw damaged(`${label} has no header`);
    this.flags = flags.at(0);
    const code = this.flags & 0xff;
    const kind =
      code >= FIRST_NUMBER_CLASS && code <= LAST_NUMBER_CLASS ? "numbers" : (KINDS[code] ?? "object");
    if (kind !== "object") this.nameElement = name;
    const lengths = kind === "object" ? [0, 0] : [dimensions.at(0), dimensions.at(1)];
    for (let axis = 2; kind !== "object" && axis < dimensions.length; axis++)
      lengths[1] *= dimensions.at(axis);
    this.setShape(kind, lengths);
  }

  get name(): string {
    return this.nameElement?.text() ?? "";
  }

  cells(): MatArray[] {
    const cells: MatArray[] = [];
    for (const part of this.content()) {
      if (cells.push(new TaggedArray(part, this.label)) > this.size) break;
    }
    if (cells.length !== this.size) throw damaged(`${this.label} does not have the cells that it announces`);
    return cells;
  }

  fields(): Map<string, MatArray> {
    const content = this.content();
    const width = content.next().value?.at(0) ?? 0;
    const names = content.next().value?.text() ?? "";
    const fields = new Map<string, MatArray>();
    for (let start = 0; width >= 1 && this.size > 0 && start < names.length; start += width) {
      const [name] = names.slice(start, start + width).split("\0");
      const { value } = content.next();
      if (!value) throw damaged(`the field "${name}" is missing`);
      fields.set(name, new TaggedArray(value, `The field "${name}"`));
    }
    return fields;
  }

  protected characters(): string {
    return this.content().next().value?.text() ?? "";
  }

  protected visitEntries(visit: Visit): void {
    if (this.flags & COMPLEX) throw new InputError(`${this.label} holds complex numbers.`);
    if (this.kind === "sparse") {
      const [rows, starts, values] = this.content();
      if (!values) throw damaged(`${this.label} is no valid sparse matrix`);
      // MATLAB labels the bytes of a logical matrix as doubles.
      const valueAt = (entry: number): number => (this.flags & LOGICAL ? 1 : values.at(entry));
      this.visitSparse(
        (entry) => rows.at(entry),
        (column) => starts.at(column),
        valueAt,
        visit,
      );
      return;
    }
    const [values] = this.content();
    if (values?.length !== this.size)
      throw damaged(`${this.label} does not have the numbers that it announces`);
    this.visitDense((index) => values.at(index), visit);
  }

  /** What follows the flags, the dimensions and the name. */
  private content(): Generator<DataElement, undefined> {
    const parts = this.element.parts();
    for (let skipped = 0; skipped < 3; skipped++) parts.next();
    return parts;
  }
}
