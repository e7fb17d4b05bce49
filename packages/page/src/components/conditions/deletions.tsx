import { searchModel } from "@me/analysis";
import { deletedGenes as deletedInFile } from "@me/model";
import type { JSX } from "preact";
import { deletedGenes } from "../../core/edits.js";
import { useWorkspace } from "../../state/workspace.js";
import { ItemLink } from "../parts/item-link.js";
import { Picker } from "../parts/picker.js";

export function Deletions(): JSX.Element {
  const { original, edits, add } = useWorkspace();
  const deleted = [...new Set([...deletedInFile(original), ...deletedGenes(edits)])];
  return (
    <section aria-label="Deleted genes">
      <h3>Deleted genes</h3>
      <Picker
        label="Delete a gene"
        find={(term) =>
          searchModel(original, term).filter(({ kind, id }) => kind === "gene" && !deleted.includes(id))
        }
        onPick={({ id }) => add([{ kind: "gene", id }])}
      />
      {deleted.length > 0 && (
        <div class="row wrap chips">
          {deleted.map((id) => (
            <ItemLink
              key={id}
              kind="gene"
              id={id}
              text={`Δ${original.genes.find((gene) => gene.id === id)?.name || id}`}
            />
          ))}
        </div>
      )}
    </section>
  );
}
