import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Edit } from "../core/edits.js";
import { type EscherMap, looksLikeMap, readMap } from "../core/escher.js";
import type { Source } from "../core/messages.js";
import { embeddedModel } from "../state/embedded.js";
import { Ended, Engine } from "../state/engine.js";
import { errorNotice, type Notice, type Opened } from "../state/workspace.js";
import { Explorer } from "./explorer.js";
import { Toast } from "./parts/toast.js";
import { Welcome } from "./welcome.js";

/** Takes in files. A bad one leaves the open model and its edits as they are. */
export function App(): JSX.Element {
  const [opened, setOpened] = useState<Opened & { readonly key: number }>();
  const [map, setMap] = useState<EscherMap>();
  const [reading, setReading] = useState<string>();
  const [notice, setNotice] = useState<Notice>();
  const reader = useRef<Engine | undefined>(undefined);

  async function open(source: Source, firstEdits: readonly Edit[] = []): Promise<void> {
    setNotice(undefined);
    try {
      if (await looksLikeMap(source.file)) return setMap(readMap(await source.file.text(), source.name));
      reader.current?.end();
      const solver = new Engine(source);
      reader.current = solver;
      setReading(source.name);
      const { model: original, warnings } = await solver.call("read");
      reader.current = undefined;
      setOpened({ source, original, warnings, firstEdits, solver, key: performance.now() });
    } catch (error) {
      if (error instanceof Ended) return;
      setNotice(errorNotice(error));
    }
    setReading(undefined);
  }

  async function openFiles(files: readonly File[]): Promise<void> {
    for (const file of files) await open({ name: file.name, file });
  }

  useEffect(() => {
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
      event.preventDefault();
      openFiles([...(event.dataTransfer?.files ?? [])]);
    });
    const embedded = embeddedModel();
    if (embedded) open(embedded.source, embedded.edits);
  }, []);

  return (
    <>
      {opened ? (
        <Explorer key={opened.key} opened={opened} map={map} onFiles={openFiles} notify={setNotice} />
      ) : (
        <Welcome onFiles={openFiles} onExample={open} map={map?.name} />
      )}
      <Toast
        notice={notice ?? (reading === undefined ? undefined : { kind: "note", text: `Reading ${reading}…` })}
        onClose={notice && (() => setNotice(undefined))}
      />
    </>
  );
}
