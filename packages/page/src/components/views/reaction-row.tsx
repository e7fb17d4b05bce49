import { equationText } from "@me/model";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { numberText } from "../../core/numbers.js";
import { useWorkspace } from "../../state/workspace.js";
import { Change } from "../parts/change.js";
import { ItemLink } from "../parts/item-link.js";
import { ValueField } from "../parts/value-field.js";

const ARROWS: Readonly<Record<string, string>> = { "-->": "→", "<--": "←", "<=>": "⇌" };

/** It is drawn again only when the workspace changes, so scrolling draws just the rows that come into view. */
export function ReactionRow({ column }: { column: number }): JSX.Element {
  const workspace = useWorkspace();
  return useMemo(() => {
    const { original, model, solution, baseline, add } = workspace;
    const { id, name, lowerBound, upperBound } = model.reactions[column];
    const unedited = original.reactions[column];
    const equation = equationText(unedited).replace(/-->|<--|<=>/, (arrow) => ARROWS[arrow]);
    const flux = solution?.fluxes?.[column];
    return (
      <div class="reaction-row">
        <div>
          <div class="row">
            <ItemLink kind="reaction" id={id} />
            <span class="clip grow">{name}</span>
          </div>
          <div class="muted clip equation" title={equation}>
            {equation}
          </div>
        </div>
        <span class={flux ? "number fades" : "number muted"}>{numberText(flux)}</span>
        <Change value={flux} before={baseline?.fluxes?.[column]} />
        <ValueField
          label={`Lower bound of ${id}`}
          value={lowerBound}
          isEdited={lowerBound !== unedited.lowerBound}
          onCommit={(lower) => add([{ kind: "bound", id, lower }])}
        />
        <ValueField
          label={`Upper bound of ${id}`}
          value={upperBound}
          isEdited={upperBound !== unedited.upperBound}
          onCommit={(upper) => add([{ kind: "bound", id, upper }])}
        />
      </div>
    );
  }, [workspace, column]);
}
