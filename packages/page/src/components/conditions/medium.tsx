import { type Exchange, getMedium } from "@me/model";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { uptakeEdit, useWorkspace } from "../../state/workspace.js";
import { Picker } from "../parts/picker.js";
import { Nutrient } from "./nutrient.js";

const FIRST_LIMIT = 10;

/** The file's own nutrients, the scarcest first, and above them those that an edit has touched. */
export function Medium(): JSX.Element {
  const { original, exchanges, edits, add } = useWorkspace();
  const limits = useMemo(() => getMedium(original), [original]);
  const own = useMemo(() => {
    const limitOf = ({ reaction }: Exchange): number => Math.min(Number(limits.get(reaction.id)), 1e30) || 0;
    return exchanges
      .filter(({ reaction }) => limits.has(reaction.id))
      .sort((one, other) => limitOf(one) - limitOf(other));
  }, [limits]);
  const touched = new Set(edits.flatMap((edit) => (edit.kind === "bound" ? [edit.id] : [])));
  const added = exchanges.filter(({ reaction: { id } }) => touched.has(id) && !limits.has(id));

  function find(term: string): { id: string; name?: string; exchange: Exchange }[] {
    const sought = term.trim().toLowerCase();
    return exchanges
      .filter(({ reaction }) => !limits.has(reaction.id))
      .map((exchange) => ({ id: exchange.reaction.id, name: exchange.metabolite.name ?? "", exchange }))
      .filter(({ id, name }) => `${id} ${name}`.toLowerCase().includes(sought))
      .sort((one, other) => one.name.length - other.name.length);
  }

  return (
    <section class="medium" aria-label="Medium">
      <h3>
        Medium <span>uptake limits</span>
      </h3>
      <Picker
        label="Add a nutrient"
        find={find}
        onPick={({ exchange }) => add([uptakeEdit(exchange, FIRST_LIMIT)])}
      />
      <div class="scrolls">
        {[...added, ...own].map((exchange) => (
          <Nutrient
            key={exchange.reaction.id}
            exchange={exchange}
            unedited={limits.get(exchange.reaction.id) ?? 0}
          />
        ))}
        {exchanges.length === 0 && <p class="muted">The model has no exchange reactions.</p>}
      </div>
    </section>
  );
}
