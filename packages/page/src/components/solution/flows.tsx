import type { JSX } from "preact";
import { numberText } from "../../core/numbers.js";
import { useWorkspace } from "../../state/workspace.js";
import { Change } from "../parts/change.js";
import { ItemLink } from "../parts/item-link.js";
import { LongList } from "../parts/long-list.js";

/** What crosses now, and then what did only before the edits. */
export function Flows({ side }: { side: "uptake" | "secretion" }): JSX.Element {
  const { solution, baseline } = useWorkspace();
  const before = new Map(baseline?.[side].map(({ reaction, rate }) => [reaction, rate]));
  const present = solution?.[side] ?? [];
  const ceased = (solution?.fluxes && baseline?.[side]) || [];
  const flows = [
    ...present,
    ...ceased
      .filter((old) => !present.some(({ reaction }) => reaction === old.reaction))
      .map((old) => ({ ...old, rate: 0 })),
  ];
  const largest = Math.max(solution?.uptake[0]?.rate ?? 0, solution?.secretion[0]?.rate ?? 0) || 1;
  const title = side === "uptake" ? "Uptake" : "Secretion";
  return (
    <section class={`flows ${side}`} aria-label={title}>
      <h3>
        {title} <span>mmol gDW⁻¹ h⁻¹</span>
      </h3>
      {solution && flows.length === 0 && <p class="muted">{solution.fluxes ? "None" : "No solution"}</p>}
      <LongList label={`${title} rates`} rows={flows} rowHeight={31}>
        {({ reaction, metabolite, name, rate }) => (
          <div class="flow fades" key={reaction} style={{ "--share": `${(100 * rate) / largest}%` }}>
            <ItemLink kind="metabolite" id={metabolite} text={name} />
            <Change value={rate} before={baseline?.fluxes && (before.get(reaction) ?? 0)} />
            <span class="number">{numberText(rate)}</span>
          </div>
        )}
      </LongList>
    </section>
  );
}
