import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { difference } from "../../core/numbers.js";
import { useWorkspace } from "../../state/workspace.js";
import { ReactionTable } from "./reaction-table.js";

const ORDERS = ["Model order", "Largest flux", "Largest change"];

export function Reactions(): JSX.Element {
  const { original, solution, baseline } = useWorkspace();
  const [term, setTerm] = useState("");
  const [order, setOrder] = useState(ORDERS[0]);
  const [onlyActive, setOnlyActive] = useState(false);
  const matching = useMemo(() => {
    const sought = term.trim().toLowerCase();
    return original.reactions.flatMap(({ id, name = "", subsystem = "" }, column) =>
      `${id}\n${name}\n${subsystem}`.toLowerCase().includes(sought) ? [column] : [],
    );
  }, [term]);
  const columns = useMemo(() => {
    const fluxes = solution?.fluxes;
    if (!fluxes) return matching;
    const kept = onlyActive ? matching.filter((column) => fluxes[column] !== 0) : matching;
    if (order === ORDERS[0]) return kept;
    const from = order === ORDERS[2] ? baseline?.fluxes : undefined;
    const sizes = fluxes.map((flux, column) => Math.abs(difference(flux, from?.[column] ?? 0)));
    return kept.toSorted((one, other) => sizes[other] - sizes[one]);
  }, [matching, order, onlyActive, solution, baseline]);

  return (
    <>
      <div class="row toolbar">
        <input
          type="text"
          class="grow"
          aria-label="Filter the reactions"
          placeholder="Filter by id, name or subsystem"
          value={term}
          onInput={({ currentTarget }) => setTerm(currentTarget.value)}
        />
        <label class="row">
          <input type="checkbox" checked={onlyActive} onChange={() => setOnlyActive(!onlyActive)} /> With flux
        </label>
        <select
          aria-label="Order"
          value={order}
          onChange={({ currentTarget }) => setOrder(currentTarget.value)}
        >
          {ORDERS.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <ReactionTable key={`${term} ${order}`} columns={columns} />
    </>
  );
}
