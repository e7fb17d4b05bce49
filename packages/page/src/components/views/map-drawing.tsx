import { indexById } from "@me/model";
import type { JSX } from "preact";
import { type EscherMap, orientationOf } from "../../core/escher.js";
import { numberText } from "../../core/numbers.js";
import { sidesOf } from "../../core/sides.js";
import { fluxOf, type Item, useWorkspace } from "../../state/workspace.js";

/** Attributes, and not styles, so that a saved map keeps them. They read on white and on black. */
const ACTIVE = "#1f8fcf";
const IDLE = "#8b96a3";
const METABOLITE = "#e08a3c";

export function MapDrawing({ map }: { map: EscherMap }): JSX.Element {
  const { original, solution, show } = useWorkspace();
  const fluxes = map.reactions.map(({ id }) => fluxOf(original, solution, id));
  const largest = Math.max(...fluxes.map((flux) => Math.abs(flux ?? 0))) || 1;
  // The search reaches the same items by keyboard.
  const leadsTo = (item: Item, isKnown: boolean): object =>
    isKnown ? { cursor: "pointer", onClick: () => show(item) } : {};
  return (
    <g fill="currentColor">
      <marker
        id="head"
        viewBox="0 0 10 10"
        refX="5"
        refY="5"
        markerWidth="48"
        markerHeight="48"
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path d="M0 0L10 5L0 10z" fill={ACTIVE} />
      </marker>
      {map.reactions.map((reaction, place) => {
        const { id, x, y, segments } = reaction;
        const flux = fluxes[place];
        const alongMap = flux ? flux * orientationOf(reaction, sidesOf(original, id)) : 0;
        const colour = flux ? ACTIVE : IDLE;
        return (
          <g key={reaction} {...leadsTo({ kind: "reaction", id }, flux !== undefined)}>
            <g
              fill="none"
              stroke={colour}
              stroke-width={flux ? 8 + 26 * Math.sqrt(Math.abs(flux) / largest) : 6}
              stroke-dasharray={flux === undefined ? "12 12" : undefined}
              opacity={flux ? 1 : 0.5}
            >
              {segments.map((segment) => (
                <path
                  key={segment}
                  d={segment.path}
                  marker-end={segment.coefficient * alongMap > 0 ? "url(#head)" : undefined}
                />
              ))}
            </g>
            <text x={x} y={y} font-size="36" font-weight="bold" fill={colour}>
              {flux === undefined ? id : `${id} ${numberText(flux, 3)}`}
            </text>
          </g>
        );
      })}
      {map.metabolites.map((node) => {
        const id = String(node.bigg_id);
        return (
          <g key={node} {...leadsTo({ kind: "metabolite", id }, indexById(original.metabolites).has(id))}>
            <circle cx={node.x} cy={node.y} r={node.node_is_primary ? 18 : 10} fill={METABOLITE} />
            <text x={node.label_x} y={node.label_y} font-size="22">
              {id}
            </text>
          </g>
        );
      })}
      {map.labels.map((label) => (
        <text key={label} x={label.x} y={label.y} font-size="50" opacity="0.6">
          {label.text}
        </text>
      ))}
    </g>
  );
}
