import { InputError } from "@me/lp";
import type { Warnings } from "../core/warnings.js";
import type { MatArray } from "./array.js";

/** The things that a field must have one entry for. */
export interface Extent {
  readonly count: number;
  readonly noun: string;
}

/** The fields of a COBRA struct. An empty field counts as absent. */
export class Fields {
  private readonly byLowerCase = new Map<string, MatArray>();

  constructor(
    private readonly fields: ReadonlyMap<string, MatArray>,
    private readonly warnings: Warnings,
  ) {
    for (const [name, array] of fields) this.byLowerCase.set(name.toLowerCase(), array);
  }

  /** In any letter case, but for `c`, `C`, `d` and `D`, which are four things. */
  get(name: string): MatArray | undefined {
    const array =
      this.fields.get(name) ?? (/^[cd]$/i.test(name) ? undefined : this.byLowerCase.get(name.toLowerCase()));
    return array && (array.size > 0 || array.kind === "object") ? array : undefined;
  }

  /** A row or a column. */
  vector(name: string, extent: Extent): number[] | undefined {
    const array = this.get(name);
    if (!array) return undefined;
    const numbers = array.numbers();
    if (array.rows > 1 && array.columns > 1)
      throw new InputError(`${array.label} is ${array.shape}, and should be a vector.`);
    return fitted(numbers, array, extent);
  }

  /** The words of each entry, from a cell array, a character matrix or a vector. */
  entries(name: string, extent?: Extent): string[][] | undefined {
    const array = this.get(name);
    if (!array) return undefined;
    const entries = entriesOf(array);
    return extent ? fitted(entries, array, extent) : entries;
  }

  texts(name: string, extent?: Extent): string[] | undefined {
    return this.entries(name, extent)?.map((words) => words.join("; "));
  }

  /** For names and annotations, a fault in which does not change the LP. An empty entry is undefined. */
  labels(name: string, extent?: Extent): (string | undefined)[] {
    return this.tolerantly(name, () => this.texts(name, extent)?.map((text) => text || undefined)) ?? [];
  }

  tolerantly<Content>(name: string, read: () => Content): Content | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.warnings.add("Fields of the wrong size or kind were left out", name);
      return undefined;
    }
  }
}

function entriesOf(array: MatArray): string[][] {
  if (array.kind === "cell") return array.cells().map((cell) => cell.words());
  if (array.kind === "text") return array.lines().map((line) => (line === "" ? [] : [line]));
  if (array.kind === "struct" || array.kind === "object") throw array.notText();
  return array.numbers().map((number) => (Number.isNaN(number) ? [] : [String(number)]));
}

export function fitted<Item>(items: Item[], array: Pick<MatArray, "label">, { count, noun }: Extent): Item[] {
  if (items.length === count) return items;
  throw new InputError(`${array.label} has ${items.length} entries for ${count} ${noun}.`);
}
