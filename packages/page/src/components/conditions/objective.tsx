import { searchModel } from "@me/analysis";
import { objectiveReactions } from "@me/model";
import type { JSX } from "preact";
import { useWorkspace } from "../../state/workspace.js";
import { ItemLink } from "../parts/item-link.js";
import { Picker } from "../parts/picker.js";

export function Objective(): JSX.Element {
  const { original, model, add } = useWorkspace();
  const [first, ...others] = objectiveReactions(model);
  return (
    <section aria-label="Objective">
      <h3>Objective</h3>
      <div class="row">
        <select
          aria-label="Sense"
          value={model.sense}
          onChange={({ currentTarget: { value } }) =>
            add([{ kind: "sense", sense: value === "minimize" ? value : "maximize" }])
          }
        >
          <option value="maximize">Maximise</option>
          <option value="minimize">Minimise</option>
        </select>
        {first ? (
          <ItemLink kind="reaction" id={first.id} />
        ) : (
          <span class="muted">None: any fluxes will do</span>
        )}
        {others.length > 0 && <span class="muted">+{others.length}</span>}
      </div>
      <Picker
        label="Choose another objective"
        find={(term) => searchModel(original, term).filter(({ kind }) => kind === "reaction")}
        onPick={({ id }) => add([{ kind: "objective", id }])}
      />
    </section>
  );
}
