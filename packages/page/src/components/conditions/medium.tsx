import { type Exchange, getMedium } from "@me/model";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { uptakeEdit, useWorkspace } from "../../state/workspace.js";
import { Picker } from "../parts/picker.js";
import { Nutrient } from "./nutrient.js";

const FIRST_LIMIT = 10;
/** Some models leave a thousand uptakes open. The search finds the rest. */
const MOST_LISTED = 60;

/** The file's own nutrients, the scarcest and then the most used first, and above them those that an edit has touched. */
export function Medium(): JSX.Element {
  const { original, exchanges, edits, baseline, add } = useWorkspace();
  const limits = useMemo(() => getMedium(original), [original]);
  const own = useMemo(() => {
    const rates = new Map(baseline?.uptake.map(({ reaction, rate }) => [reaction, rate]));
    const rateOf = ({ reaction }: Exchange): number => rates.get(reaction.id) ?? 0;
    const limitOf = ({ reaction }: Exchange): number => Math.min(Number(limits.get(reaction.id)), 1e30) || 0;
    return exchanges
      .filter(({ reaction }) => limits.has(reaction.id))
      .sort((one, other) => limitOf(one) - limitOf(other) || rateOf(other) - rateOf(one));
  }, [limits, baseline]);
  const touched = new Set(edits.flatMap((edit) => (edit.kind === "bound" ? [edit.id] : [])));
  const [sought, setSought] = useState<Exchange>();
  const listed = own.slice(0, MOST_LISTED);
  const added = exchanges.filter(
    (exchange) => touched.has(exchange.reaction.id) && !listed.includes(exchange),
  );
  const shown = [...new Set([...(sought ? [sought] : []), ...added, ...listed])];

  function pick({ exchange }: ReturnType<typeof find>[number]): void {
    const { id } = exchange.reaction;
    if (limits.has(id) || touched.has(id)) setSought(exchange);
    else add([uptakeEdit(exchange, FIRST_LIMIT)]);
  }

  function find(term: string): { id: string; name?: string; exchange: Exchange }[] {
    const lower = term.trim().toLowerCase();
    return exchanges
      .map((exchange) => ({ id: exchange.reaction.id, name: exchange.metabolite.name ?? "", exchange }))
      .filter(({ id, name }) => `${id} ${name}`.toLowerCase().includes(lower))
      .sort((one, other) => one.name.length - other.name.length);
  }

  return (
    <section class="medium" aria-label="Medium">
      <h3>
        Medium <span>uptake limits</span>
      </h3>
      <Picker label="Find or add a nutrient" find={find} onPick={pick} />
      <div class="scrolls" key={sought}>
        {shown.map((exchange) => (
          <Nutrient
            key={exchange.reaction.id}
            exchange={exchange}
            unedited={limits.get(exchange.reaction.id) ?? 0}
          />
        ))}
        {own.length > MOST_LISTED && (
          <p class="muted">{own.length} uptakes are open. Search for the others.</p>
        )}
        {exchanges.length === 0 && <p class="muted">The model has no exchange reactions.</p>}
      </div>
    </section>
  );
}
