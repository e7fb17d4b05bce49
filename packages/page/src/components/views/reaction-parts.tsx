import type { Details } from "@me/analysis";
import { geneIds, getMetabolite, getReaction } from "@me/model";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useWorkspace } from "../../state/workspace.js";
import { ItemLink } from "../parts/item-link.js";

/** The metabolites and genes of a reaction, each a way onward. A net flux shows those of its first part. */
export function ReactionParts({ details: { reactions } }: { details: Details }): JSX.Element {
  const { original } = useWorkspace();
  const genes = useMemo(() => new Set(geneIds(original)), [original]);
  const [{ reaction, genes: rule }] = reactions;
  const terms = [...getReaction(original, reaction).metabolites];
  const side = (isUsed: boolean): JSX.Element => (
    <div class="row wrap chips grow">
      {terms
        .filter(([, value]) => String(value).startsWith("-") === isUsed)
        .map(([id]) => (
          <ItemLink key={id} kind="metabolite" id={id} text={getMetabolite(original, id).name || id} />
        ))}
    </div>
  );
  return (
    <>
      <div class="row sides">
        {side(true)}
        <span class="arrow">→</span>
        {side(false)}
      </div>
      {rule && (
        <p>
          <span class="muted">Genes: </span>
          {rule
            .split(/([\s()]+)/)
            .map((word) => (genes.has(word) ? <ItemLink kind="gene" id={word} /> : word))}
        </p>
      )}
    </>
  );
}
