/** What the build and the command wrote into the page. */
import type { Content } from "../embed.js";
import { type Entry, entryOf, unpacked } from "./memory.js";

interface Example {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly text: string;
}

function block<Data>(id: string): Data {
  return JSON.parse(document.getElementById(id)?.textContent ?? "{}");
}

export const EXAMPLES = block<readonly Example[]>("examples");
export const WORKER_SCRIPT = new Blob([block<string>("worker")], { type: "text/javascript" });

export async function embeddedModel(): Promise<Entry | undefined> {
  const { model, edits } = block<Content>("content");
  return model && entryOf({ name: model.name, file: unpacked(model.packed) }, edits);
}
