import type { JSX } from "preact";
import { type Item, useWorkspace } from "../../state/workspace.js";

export function ItemLink({ kind, id, text = id }: Item & { readonly text?: string }): JSX.Element {
  const { show } = useWorkspace();
  return (
    <button
      type="button"
      class={`link clip ${kind}`}
      title={text === id ? id : `${text} (${id})`}
      onClick={() => show({ kind, id })}
    >
      {text}
    </button>
  );
}
