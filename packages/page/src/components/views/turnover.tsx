import type { Details, Turnover as Flow } from "@me/analysis";
import { fluxTerms, metabolicPart } from "@me/model";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { numberText } from "../../core/numbers.js";
import { useWorkspace } from "../../state/workspace.js";
import { ItemLink } from "../parts/item-link.js";

const MOST_FLOWS = 5;
const MOST_PARTNERS = 3;
const ROW = 58;
const WIDTH = 200;
const BAND = 44;

/** What makes a metabolite and what uses it, as bands as wide as their shares. */
export function Turnover({
  details: { id, producers = [], consumers = [] },
}: {
  details: Details;
}): JSX.Element {
  const { original, solution } = useWorkspace();
  const degrees = useMemo(() => {
    const counts = new Map<string, number>();
    for (const { metabolites } of original.reactions)
      for (const id of metabolites.keys()) counts.set(id, (counts.get(id) ?? 0) + 1);
    return counts;
  }, [original]);
  if (producers.length + consumers.length === 0) {
    return (
      <p class="empty">
        {solution?.fluxes ? "Nothing makes or uses it in this solution." : "There is no solution to draw."}
      </p>
    );
  }
  const rowsOf = (flows: readonly Flow[]): number => Math.min(flows.length, MOST_FLOWS + 1);
  const height = ROW * Math.max(2, rowsOf(producers), rowsOf(consumers));
  const sum = (flows: readonly Flow[], key: "rate" | "share"): number =>
    flows.reduce((total, flow) => total + Number(flow[key]), 0);

  /** Those on the far side of the reaction. The rarest come first, which puts water and ATP last. */
  function partnersOf({ reaction }: Flow): string[] {
    const columns = [...fluxTerms(original, reaction).keys()];
    // An isozyme that is idle may run the other way, or lack this metabolite.
    const isAtWork = (column: number): boolean =>
      Boolean(solution?.fluxes?.[column]) && original.reactions[column].metabolites.has(id);
    const column = columns.find(isAtWork) ?? columns[0];
    const { id: part, metabolites } = original.reactions[column];
    const enzyme = metabolicPart(part)?.enzyme;
    const isUsed = (other: string): boolean => String(metabolites.get(other)).startsWith("-");
    return [...metabolites.keys()]
      .filter((other) => other !== enzyme && isUsed(other) !== isUsed(id))
      .sort((one, other) => (degrees.get(one) ?? 0) - (degrees.get(other) ?? 0))
      .slice(0, MOST_PARTNERS);
  }

  function bands(flows: readonly Flow[], edge: number, name: string): JSX.Element[] {
    const shares = flows.slice(0, MOST_FLOWS).map(({ share }) => Number(share));
    if (flows.length > MOST_FLOWS) shares.push(sum(flows.slice(MOST_FLOWS), "share"));
    let filled = 0;
    return shares.map((share, row) => {
      const outer = height / 2 + ROW * (row - (shares.length - 1) / 2);
      const inner = height / 2 + BAND * (filled + share / 2 - 0.5);
      const rim = edge + 0.7 * (WIDTH / 2 - edge);
      const bend = (edge + rim) / 2;
      filled += share;
      const path = `M${edge},${outer}C${bend},${outer} ${bend},${inner} ${rim},${inner}H${WIDTH / 2}`;
      return <path key={path} class={name} d={path} stroke-width={Math.max(1.5, BAND * share)} />;
    });
  }

  const list = (flows: readonly Flow[], label: string, word: string): JSX.Element => (
    <ul aria-label={label}>
      {flows.slice(0, MOST_FLOWS).map((flow) => (
        <li key={flow.reaction}>
          <div class="row">
            <ItemLink kind="reaction" id={flow.reaction} />
            <span class="number grow">{numberText(Number(flow.rate), 3)}</span>
            <span class="number muted">{Math.round(100 * Number(flow.share))}%</span>
          </div>
          <div class="row partners">
            <span class="muted">{word}</span>
            {partnersOf(flow).map((other) => (
              <ItemLink key={other} kind="metabolite" id={other} />
            ))}
            {partnersOf(flow).length === 0 && <span class="muted">outside the model</span>}
          </div>
        </li>
      ))}
      {flows.length > MOST_FLOWS && (
        <li class="muted">
          {flows.length - MOST_FLOWS} more, together {numberText(sum(flows.slice(MOST_FLOWS), "rate"), 3)}
        </li>
      )}
    </ul>
  );

  return (
    <div class="turnover fades">
      <h3>Made by</h3>
      <h3>Turnover {numberText(sum(producers, "rate"))}</h3>
      <h3>Used by</h3>
      {list(producers, "Made by", "from")}
      <div class="hub">
        <svg viewBox={`0 0 ${WIDTH} ${height}`} height={height} preserveAspectRatio="none" aria-hidden="true">
          {bands(producers, 0, "made")}
          {bands(consumers, WIDTH, "used")}
        </svg>
        <b class="clip" title={id}>
          {id}
        </b>
      </div>
      {list(consumers, "Used by", "to")}
    </div>
  );
}
