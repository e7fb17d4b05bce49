import { type Exchange, indexById, opposite, type Value } from "@me/model";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { uptakeEdit, useWorkspace } from "../../state/workspace.js";
import { ItemLink } from "../parts/item-link.js";
import { ValueField } from "../parts/value-field.js";

/** A limit from here up stands for plenty, and its slider covers the range in which it may begin to matter. */
const PLENTY = 100;
const USUAL_RANGE = 25;

export function Nutrient({ exchange, unedited }: { exchange: Exchange; unedited: Value }): JSX.Element {
  const { original, model, add } = useWorkspace();
  const { reaction, metabolite, uptakeSign } = exchange;
  const column = indexById(original.reactions).get(reaction.id) ?? 0;
  const { lowerBound, upperBound } = model.reactions[column];
  const limit = uptakeSign > 0 ? upperBound : opposite(lowerBound);
  const most = Number(unedited) > 0 && Number(unedited) < PLENTY ? 2 * Number(unedited) : USUAL_RANGE;
  const gesture = useRef({});
  return (
    <div class="nutrient">
      <ItemLink kind="metabolite" id={metabolite.id} text={metabolite.name || metabolite.id} />
      <input
        type="range"
        aria-label={`Slide the uptake of ${reaction.id}`}
        min={0}
        max={most}
        step={most / 50}
        value={Math.min(Number(limit) || 0, most)}
        onInput={({ currentTarget }) =>
          add([uptakeEdit(exchange, Number(currentTarget.value))], gesture.current)
        }
        onPointerDown={() => {
          gesture.current = {};
        }}
      />
      <ValueField
        label={`Uptake limit of ${reaction.id}`}
        value={limit}
        isEdited={String(limit) !== String(unedited)}
        onCommit={(value) => add([uptakeEdit(exchange, value)])}
      />
    </div>
  );
}
