/** What the build and the command wrote into the page. */
import type { Edit } from "../core/edits.js";
import type { Source } from "../core/messages.js";
import type { Content } from "../embed.js";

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

export function embeddedModel(): { source: Source; edits: readonly Edit[] } | undefined {
  const { model, edits = [] } = block<Content>("content");
  if (!model) return undefined;
  const bytes = Uint8Array.from(atob(model.packed), (letter) => letter.charCodeAt(0));
  return { source: { name: model.name, file: new Blob([bytes]) }, edits };
}
