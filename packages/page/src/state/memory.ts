/** What the tab remembers over a reload or Back: the open model, and the edits of each model that it has had. */
import { type Edit, valueText } from "../core/edits.js";
import type { Source } from "../core/messages.js";

/** A model as it was opened. The same file has the same key, unless the page brings other first edits for it. */
export interface Entry {
  readonly source: Source;
  readonly firstEdits: readonly Edit[];
  readonly key: string;
}

interface Stored extends Pick<Entry, "key"> {
  readonly name: string;
  /** Gzipped, in base 64. Absent for the page's own model, and for one that is too large. */
  readonly packed?: string;
}

/** A tab holds about five million characters, and the edits need room too. */
const MOST_PACKED_BYTES = 3e6;
const MOST_FILE_BYTES = 1e8;

export async function entryOf(source: Source, firstEdits: readonly Edit[] = []): Promise<Entry> {
  // FNV-1a, since a page on a plain HTTP host has no `crypto.subtle`.
  let hash = 0x811c9dc5;
  const bytes = new Uint8Array(await new Blob([JSON.stringify(firstEdits), source.file]).arrayBuffer());
  for (let place = 0; place < bytes.length; place++) hash = Math.imul(hash ^ bytes[place], 0x01000193);
  return { source, firstEdits, key: `${source.name} ${bytes.length} ${hash}` };
}

export function unpacked(packed: string): Blob {
  return new Blob([Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0))]);
}

async function packedOf(file: Blob): Promise<string | undefined> {
  if (file.size > MOST_FILE_BYTES) return undefined;
  const isGzipped = new Uint8Array(await file.slice(0, 2).arrayBuffer()).join() === "31,139";
  const small = isGzipped
    ? file
    : await new Response(file.stream().pipeThrough(new CompressionStream("gzip"))).blob();
  if (small.size > MOST_PACKED_BYTES) return undefined;
  return btoa(
    Array.from(new Uint8Array(await small.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""),
  );
}

export class Memory {
  private readonly edits = new Map<string, readonly Edit[]>();
  /** The models whose edits the browser refused to store. */
  private readonly unsaved = new Set<string>();
  private latest?: Entry;

  /** `own` is the model that the page holds. A page that is written again with another starts afresh. */
  constructor(readonly own?: Entry) {
    addEventListener("beforeunload", (event) => this.unsaved.size > 0 && event.preventDefault());
  }

  editsOf({ key, firstEdits }: Entry): readonly Edit[] {
    return this.edits.get(key) ?? this.read<Edit[]>(`edits ${key}`) ?? firstEdits;
  }

  isEdited(entry: Entry): boolean {
    return textOf(this.editsOf(entry)) !== textOf(entry.firstEdits);
  }

  keepEdits(entry: Entry, edits: readonly Edit[]): void {
    this.edits.set(entry.key, edits);
    if (this.write(`edits ${entry.key}`, edits) || !this.isEdited(entry)) this.unsaved.delete(entry.key);
    else this.unsaved.add(entry.key);
  }

  /** The model that was open, or only its name if it was too large to keep. */
  lastModel(): Entry | string | undefined {
    const stored = this.read<Stored>("model");
    if (!stored || stored.key === this.own?.key) return this.own;
    const { name, key, packed } = stored;
    return packed === undefined ? name : { source: { name, file: unpacked(packed) }, firstEdits: [], key };
  }

  async keepModel(entry: Entry): Promise<void> {
    const stored: Stored = { name: entry.source.name, key: entry.key };
    this.latest = entry;
    this.write("model", stored);
    if (entry.key === this.own?.key) return;
    const packed = await packedOf(entry.source.file);
    if (this.latest === entry) this.write("model", { ...stored, packed });
  }

  private nameOf(item: string): string {
    return `me-toolbox ${location.pathname} ${this.own?.key} ${item}`;
  }

  private read<Data>(item: string): Data | undefined {
    try {
      return JSON.parse(sessionStorage.getItem(this.nameOf(item)) ?? "null") ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** The storage may be full, or forbidden. */
  private write(item: string, data: unknown): boolean {
    try {
      sessionStorage.setItem(this.nameOf(item), textOf(data));
      return true;
    } catch {
      return false;
    }
  }
}

function textOf(data: unknown): string {
  return JSON.stringify(data, (_, value) =>
    value === Infinity || value === -Infinity ? valueText(value) : value,
  );
}
