/** What `me explore` puts into the page, and how. */
import type { Edit } from "./core/edits.js";

/** The template holds this where the content belongs. */
export const CONTENT_MARK = "<!--content-->";

export interface Content {
  /** The file's name as the user gave it, and its bytes, gzipped, in base 64. */
  readonly model?: { readonly name: string; readonly packed: string };
  readonly edits?: readonly Edit[];
}

/** JSON that no text in it can break out of. */
export function dataBlock(id: string, data: unknown): string {
  return `<script type="application/json" id="${id}">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>`;
}

export function pageWith(template: string, content: Content): string {
  return template.replace(CONTENT_MARK, () => dataBlock("content", content));
}
