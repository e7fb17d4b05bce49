import { describeItem } from "@me/analysis";
import { Quad } from "@me/lp";
import { reactionIndex } from "@me/model";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { deletedGenes } from "../../core/edits.js";
import { numberText } from "../../core/numbers.js";
import { type Item, useWorkspace } from "../../state/workspace.js";
import { ItemLink } from "../parts/item-link.js";
import { ReactionParts } from "./reaction-parts.js";
import { ReactionTable } from "./reaction-table.js";
import { Turnover } from "./turnover.js";

/** The last item of the trail. Before any was chosen, the first thing that the cell takes up. */
export function Network({ trail }: { trail: readonly Item[] }): JSX.Element {
  const { original, solution, baseline, edits, isMeModel, add, replace } = useWorkspace();
  const start = baseline?.uptake[0]?.metabolite ?? original.metabolites[0]?.id;
  const { kind, id } = trail.at(-1) ?? { kind: "metabolite", id: start };
  const fluxes = useMemo(() => {
    const values = solution?.fluxes;
    return values && new Map(original.reactions.map(({ id }, column) => [id, new Quad(values[column], 0)]));
  }, [solution]);
  const details = useMemo(
    () =>
      id === undefined
        ? undefined
        : describeItem(original, { kind, id }, { fluxes, mu: isMeModel ? solution?.digits : undefined }),
    [kind, id, fluxes],
  );
  if (!details) return <p class="empty">Search for a reaction, a metabolite or a gene.</p>;
  const { name, formula, compartment, subsystem, flux, proteomeShare, reactions } = details;
  const facts = [
    `${kind} ${id}`,
    formula,
    compartment && (original.compartments.get(compartment) || compartment),
    subsystem,
    flux && `flux ${numberText(Number(flux))}`,
    proteomeShare && `${numberText(100 * Number(proteomeShare), 3)}% of the proteome`,
  ];
  const isDeleted = deletedGenes(edits).includes(id);
  const toggleGene = (): boolean =>
    isDeleted
      ? replace(edits.filter((edit) => edit.kind !== "gene" || edit.id !== id))
      : add([{ kind: "gene", id }]);

  return (
    <>
      <div class="item">
        {trail.length > 1 && (
          <nav class="row trail" aria-label="Trail">
            {trail.map((item) => (
              <ItemLink key={`${item.kind} ${item.id}`} {...item} />
            ))}
          </nav>
        )}
        <div class="row">
          <div class="grow">
            <h2>{name || id}</h2>
            <p class="muted">{facts.filter(Boolean).join(" · ")}</p>
          </div>
          {kind === "reaction" && (
            <button type="button" onClick={() => add([{ kind: "objective", id }])}>
              Make objective
            </button>
          )}
          {kind === "gene" && (
            <button type="button" onClick={toggleGene}>
              {isDeleted ? "Restore gene" : "Delete gene"}
            </button>
          )}
        </div>
        {kind === "metabolite" && <Turnover details={details} />}
        {kind === "reaction" && <ReactionParts details={details} />}
      </div>
      <ReactionTable
        key={`${kind} ${id}`}
        columns={reactions.map(({ reaction }) => reactionIndex(original, reaction))}
      />
    </>
  );
}
