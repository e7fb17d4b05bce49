import { counted } from "@me/report";
import type { JSX } from "preact";
import { editText } from "../../core/edits.js";
import type { Entry } from "../../state/memory.js";
import { useWorkspace } from "../../state/workspace.js";

export function EditList({ onReopen }: { onReopen(entry: Entry): void }): JSX.Element {
  const { edits, canUndo, undo, replace, setAside, memory } = useWorkspace();
  return (
    <section class="edits" aria-label="Edits">
      <div class="row">
        <h3 class="grow">Edits</h3>
        <button type="button" class="small" disabled={!canUndo} onClick={undo}>
          Undo
        </button>
        <button type="button" class="small" disabled={edits.length === 0} onClick={() => replace([])}>
          Reset
        </button>
      </div>
      {edits.length === 0 && <p class="muted">None yet.</p>}
      <ol class="scrolls">
        {edits.map((edit, place) => (
          <li key={edit} class="row">
            <span class="clip grow" title={editText(edit)}>
              {editText(edit)}
            </span>
            <button
              type="button"
              class="icon"
              aria-label={`Remove ${editText(edit)}`}
              onClick={() => replace(edits.toSpliced(place, 1))}
            >
              ×
            </button>
          </li>
        ))}
      </ol>
      {setAside.map((entry) => (
        <button type="button" key={entry.key} class="small clip" onClick={() => onReopen(entry)}>
          Back to {entry.source.name} ({counted(memory.editsOf(entry).length, "edit")})
        </button>
      ))}
    </section>
  );
}
