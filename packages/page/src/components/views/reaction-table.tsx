import { counted } from "@me/report";
import type { JSX } from "preact";
import { LongList } from "../parts/long-list.js";
import { ReactionRow } from "./reaction-row.js";

/** The reactions at these places in the model, each with its flux and its bounds. */
export function ReactionTable({ columns }: { columns: readonly number[] }): JSX.Element {
  const head = (
    <div class="reaction-row head">
      <span>{counted(columns.length, "reaction")}</span>
      {["Flux", "Change", "Lower", "Upper"].map((name) => (
        <span key={name} class="number">
          {name}
        </span>
      ))}
    </div>
  );
  return (
    <LongList label="Reactions" rows={columns} rowHeight={46} head={head}>
      {(column) => <ReactionRow key={column} column={column} />}
    </LongList>
  );
}
