import type { Details } from "@me/analysis";
import { geneIds, getMetabolite, metabolicPart } from "@me/model";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { numberText } from "../../core/numbers.js";
import { sidesOf } from "../../core/sides.js";
import { useWorkspace } from "../../state/workspace.js";
import { ItemLink } from "../parts/item-link.js";

/** The metabolites and genes of a reaction, each a way onward. The arrow points the way that the flux runs. */
export function ReactionParts({ details }: { details: Details }): JSX.Element {
  const { original } = useWorkspace();
  const genes = useMemo(() => new Set(geneIds(original)), [original]);
  const terms = [...sidesOf(original, details.id)];
  const rules = rulesOf(details);
  const side = (sign: number, label: string): JSX.Element => (
    <section class="row wrap chips grow" aria-label={label}>
      {terms
        .filter(([, own]) => own === sign)
        .map(([id]) => (
          <ItemLink key={id} kind="metabolite" id={id} text={getMetabolite(original, id).name || id} />
        ))}
    </section>
  );
  return (
    <>
      <div class="row sides">
        {side(-1, "Left side")}
        <span class="arrow">{Number(details.flux) < 0 ? "←" : "→"}</span>
        {side(1, "Right side")}
      </div>
      {rules.map(
        ([rule, flux]) =>
          (rule || rules.length > 1) && (
            <p key={rule} class="genes">
              <span class="muted">{rule ? "Genes: " : "No gene"}</span>
              {rule
                .split(/([\s()]+)/)
                .map((word) => (genes.has(word) ? <ItemLink kind="gene" id={word} /> : word))}
              {details.flux && rules.length > 1 && (
                <span class="muted"> · {flux === 0 ? "idle" : `flux ${numberText(flux)}`}</span>
              )}
            </p>
          ),
      )}
    </>
  );
}

/** The genes of each isozyme and the net flux that it carries, the busiest first. */
function rulesOf({ reactions }: Details): [string, number][] {
  const fluxes = new Map<string, number>();
  for (const { reaction, genes, flux } of reactions) {
    fluxes.set(genes, (fluxes.get(genes) ?? 0) + (metabolicPart(reaction)?.sign ?? 1) * Number(flux));
  }
  return [...fluxes].sort(([, one], [, other]) => Math.abs(other) - Math.abs(one));
}
