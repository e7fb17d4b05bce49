/** An array in a MAT file of version 7.3, where each is an HDF5 dataset or group with its class in an attribute. */
import { InputError } from "@me/lp";
import { MAX_ITEMS } from "../files/limits.js";
import { type Kind, MatArray, type Visit } from "./array.js";
import { damaged } from "./elements.js";
import { HdfFile, type HdfObject } from "./hdf-file.js";

const NUMBER_CLASS = /^(?:double|single|u?int\d+|logical|canonical empty)$/;
const UTF16 = new TextDecoder("utf-16le");

export function readHdfVariables(bytes: Uint8Array): Map<string, MatArray> {
  const file = new HdfFile(bytes);
  // `#refs#` holds the contents of cells, and `#subsystem#` those of objects.
  const links = [...file.root.links()].filter(([name]) => !name.startsWith("#"));
  return new Map(
    links.map(([name, address]) => [
      name,
      new HdfArray(file, file.objectAt(address), `The variable "${name}"`),
    ]),
  );
}

class HdfArray extends MatArray {
  constructor(
    private readonly file: HdfFile,
    private readonly object: HdfObject,
    label: string,
  ) {
    super(label);
    const kind = kindOf(object);
    this.setShape(kind, kind === "object" ? [0, 0] : this.dimensions(kind));
  }

  cells(): MatArray[] {
    if (this.size === 0) return [];
    return Array.from(
      this.object.values(),
      (address) => new HdfArray(this.file, this.file.objectAt(address), this.label),
    );
  }

  fields(): Map<string, MatArray> {
    const fields = new Map<string, MatArray>();
    for (const [name, address] of this.size === 0 ? [] : this.object.links()) {
      const field = this.file.objectAt(address);
      const first = isOfStructArray(field) ? this.file.objectAt(field.values()[0]) : field;
      fields.set(name, new HdfArray(this.file, first, `The field "${name}"`));
    }
    return fields;
  }

  protected characters(): string {
    return this.size === 0 ? "" : UTF16.decode(Uint16Array.from(this.object.values()));
  }

  protected visitEntries(visit: Visit): void {
    if (this.kind === "numbers") {
      const values = this.object.values();
      this.visitDense((index) => values[index], visit);
      return;
    }
    // A matrix of zeros has no rows and no data.
    const [rows, starts, values] = ["ir", "jc", "data"].map((name) => this.part(name)?.values() ?? []);
    this.visitSparse(
      (entry) => rows[entry],
      (column) => starts[column],
      (entry) => values[entry],
      visit,
    );
  }

  private part(name: string): HdfObject | undefined {
    const address = this.object.links().get(name);
    return address === undefined ? undefined : this.file.objectAt(address);
  }

  /** HDF5 lists the dimensions in the other order. An empty array has its dimensions as its data. */
  private dimensions(kind: Kind): number[] {
    const { attributes, shape } = this.object;
    if (attributes.MATLAB_empty) return [0, 0];
    if (kind === "sparse") return [Number(attributes.MATLAB_sparse), (this.part("jc")?.shape?.[0] ?? 0) - 1];
    if (kind === "struct") {
      const links = this.object.links();
      if (links.size > MAX_ITEMS) throw new InputError(`${this.label} has too many fields.`);
      const [name] = links.keys();
      const first = this.part(name);
      return first?.shape && isOfStructArray(first) ? first.shape.toReversed() : [1, 1];
    }
    if (!shape) throw damaged(`${this.label} has no size`);
    return [...shape.toReversed(), 1, 1];
  }
}

function kindOf({ attributes }: HdfObject): Kind {
  const name = String(attributes.MATLAB_class).replaceAll("\0", "");
  if (attributes.MATLAB_sparse !== undefined) return "sparse";
  if (name === "cell" || name === "struct") return name;
  if (name === "char") return "text";
  return NUMBER_CLASS.test(name) ? "numbers" : "object";
}

/** In an array of structs, each field is a list of references that has no class. */
function isOfStructArray({ attributes, shape }: HdfObject): boolean {
  return shape !== undefined && attributes.MATLAB_class === undefined;
}
