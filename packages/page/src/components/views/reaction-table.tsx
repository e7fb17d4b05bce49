import { equationText } from "@me/model";
import { counted } from "@me/report";
import type { JSX } from "preact";
import { numberText } from "../../core/numbers.js";
import { useWorkspace } from "../../state/workspace.js";
import { Change } from "../parts/change.js";
import { ItemLink } from "../parts/item-link.js";
import { LongList } from "../parts/long-list.js";
import { ValueField } from "../parts/value-field.js";

const ARROWS: Readonly<Record<string, string>> = { "-->": "→", "<--": "←", "<=>": "⇌" };

/** The reactions at these places in the model, each with its flux and its bounds. */
export function ReactionTable({ columns }: { columns: readonly number[] }): JSX.Element {
  const { original, model, answer, baseline, add } = useWorkspace();
  const head = (
    <div class="reaction-row head">
      <span>{counted(columns.length, "reaction")}</span>
      {["Flux", "Change", "Lower", "Upper"].map((name) => (
        <span key={name} class="number">
          {name}
        </span>
      ))}
    </div>
  );
  return (
    <LongList label="Reactions" rows={columns} rowHeight={46} head={head}>
      {(column) => {
        const { id, name, lowerBound, upperBound } = model.reactions[column];
        const unedited = original.reactions[column];
        const equation = equationText(unedited).replace(/-->|<--|<=>/, (arrow) => ARROWS[arrow]);
        const flux = answer?.fluxes?.[column];
        return (
          <div key={id} class="reaction-row">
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
      }}
    </LongList>
  );
}
