import type { JSX } from "preact";
import type { Notice } from "../../state/workspace.js";

export function Toast({ notice, onClose }: { notice?: Notice; onClose?(): void }): JSX.Element | null {
  if (!notice) return null;
  return (
    <div class={`toast row ${notice.kind}`} role={notice.kind === "error" ? "alert" : "status"}>
      <span>{notice.text}</span>
      {onClose && (
        <button type="button" class="icon" aria-label="Close the message" onClick={onClose}>
          ×
        </button>
      )}
    </div>
  );
}
