import { parseValue, type Value } from "@me/model";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { valueText } from "../../core/edits.js";
import { useWorkspace } from "../../state/workspace.js";

interface Props {
  readonly label: string;
  readonly value: Value;
  readonly isEdited: boolean;
  onCommit(value: Value): void;
}

/** A number that keeps all its digits. Enter or leaving the field commits it, and Escape drops it. */
export function ValueField({ label, value, isEdited, onCommit }: Props): JSX.Element {
  const { notify } = useWorkspace();
  const [draft, setDraft] = useState<string>();
  function commit(): void {
    setDraft(undefined);
    if (draft === undefined || draft === valueText(value)) return;
    const parsed = parseValue(draft.trim().replace("−", "-"));
    if (parsed === undefined) notify({ kind: "error", text: `${label}: "${draft}" is not a number` });
    else onCommit(parsed);
  }
  return (
    <input
      type="text"
      class={isEdited ? "value edited" : "value"}
      aria-label={label}
      value={draft ?? valueText(value)}
      onInput={({ currentTarget }) => setDraft(currentTarget.value)}
      onBlur={commit}
      onKeyDown={({ key }) => (key === "Enter" ? commit() : key === "Escape" && setDraft(undefined))}
    />
  );
}
