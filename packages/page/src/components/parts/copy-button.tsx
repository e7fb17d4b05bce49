import type { JSX } from "preact";
import type { Edit } from "../../core/edits.js";
import { useWorkspace } from "../../state/workspace.js";

/** The command is shown too, since a browser may refuse the clipboard. */
export function CopyButton({
  words,
  edits,
}: {
  words: readonly string[];
  edits?: readonly Edit[];
}): JSX.Element {
  const { command, notify } = useWorkspace();
  async function copy(): Promise<void> {
    const line = command(words, edits);
    try {
      await navigator.clipboard.writeText(line);
      notify({ kind: "note", text: `Copied:\n${line}` });
    } catch {
      notify({ kind: "note", text: `Select and copy this:\n${line}` });
    }
  }
  return (
    <button type="button" onClick={copy}>
      Copy command
    </button>
  );
}
