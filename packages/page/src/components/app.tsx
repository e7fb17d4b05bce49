import { counted } from "@me/report";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { type EscherMap, looksLikeMap, readMap } from "../core/escher.js";
import type { Source } from "../core/messages.js";
import { Ended, Engine } from "../state/engine.js";
import { type Entry, entryOf, type Memory } from "../state/memory.js";
import { errorNotice, type Notice, type Opened } from "../state/workspace.js";
import { Explorer } from "./explorer.js";
import { Toast } from "./parts/toast.js";
import { Welcome } from "./welcome.js";

/** Takes in files. A bad one leaves the open model as it is, and a good one sets it aside with its edits. */
export function App({ memory }: { memory: Memory }): JSX.Element {
  const [opened, setOpened] = useState<Opened & { readonly time: number }>();
  const [map, setMap] = useState<EscherMap>();
  const [reading, setReading] = useState<string>();
  const [notice, setNotice] = useState<Notice>();
  const reader = useRef<Engine | undefined>(undefined);
  /** The models that this page has had, with the open one last. */
  const entries = useRef<readonly Entry[]>(memory.own ? [memory.own] : []);

  async function open(entry: Entry): Promise<void> {
    reader.current?.end();
    const solver = new Engine(entry.source);
    reader.current = solver;
    setReading(entry.source.name);
    const { model: original, warnings } = await solver.call("read");
    reader.current = undefined;
    const isWanted = (other: Entry): boolean => other === memory.own || memory.isEdited(other);
    const setAside = entries.current.filter((other) => other.key !== entry.key && isWanted(other));
    const left = entries.current.at(-1);
    entries.current = [...setAside, entry];
    setOpened({ ...entry, original, warnings, solver, memory, setAside, time: performance.now() });
    const edits = (of: Entry): string => `${counted(memory.editsOf(of).length, "edit")} of ${of.source.name}`;
    const lines = [
      memory.isEdited(entry) && `Restored the ${edits(entry)}.`,
      left &&
        left.key !== entry.key &&
        memory.isEdited(left) &&
        `Kept the ${edits(left)}. Go back to it under Edits.`,
    ].filter(Boolean);
    if (lines.length > 0) setNotice({ kind: "note", text: lines.join("\n") });
    // The model is open even if it cannot be kept.
    memory.keepModel(entry).catch(() => {});
  }

  async function attempt(action: () => Promise<void>): Promise<void> {
    setNotice(undefined);
    try {
      await action();
    } catch (error) {
      if (error instanceof Ended) return;
      setNotice(errorNotice(error));
    }
    setReading(undefined);
  }

  const reopen = (entry: Entry): Promise<void> => attempt(() => open(entry));
  const take = (source: Source): Promise<void> =>
    attempt(async () => {
      if (await looksLikeMap(source.file)) setMap(readMap(await source.file.text(), source.name));
      else await open(await entryOf(source));
    });

  async function openFiles(files: readonly File[]): Promise<void> {
    for (const file of files) await take({ name: file.name, file });
  }

  async function restore(): Promise<void> {
    const last = memory.lastModel();
    const entry = typeof last === "string" ? memory.own : last;
    if (entry) await reopen(entry);
    if (typeof last !== "string") return;
    setNotice({
      kind: "note",
      text: `${last} was too large to keep. Open it again, and its edits come back.`,
    });
  }

  useEffect(() => {
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
      event.preventDefault();
      openFiles([...(event.dataTransfer?.files ?? [])]);
    });
    restore();
  }, []);

  return (
    <>
      {opened ? (
        <Explorer
          key={opened.time}
          opened={opened}
          map={map}
          onFiles={openFiles}
          onReopen={reopen}
          notify={setNotice}
        />
      ) : (
        <Welcome onFiles={openFiles} onExample={take} map={map?.name} />
      )}
      <Toast
        notice={notice ?? (reading === undefined ? undefined : { kind: "note", text: `Reading ${reading}…` })}
        onClose={notice && (() => setNotice(undefined))}
      />
    </>
  );
}
