import type { BlockedResult } from "@me/analysis";
import type { Presenter } from "../presenter.js";
import { type Cell, type Conclude, type Fact, type Result, tableResult } from "../result.js";
import { counted } from "../text/cells.js";

function present({ status, mu, blocked, undecided }: BlockedResult): Result {
  const table = { columns: ["reaction"], rows: blocked.map((id) => [id]) };
  const facts: Fact[] = [
    ["Blocked", blocked.length],
    ["Undecided", undecided.length],
  ];
  return tableResult(status, table, { mu, undecided }, () => ({ summary: [{ facts }] }));
}

/** Of a row for every reaction, only the blocked ones are shown. */
const conclude: Conclude = ({ rows }, { mu }) => {
  const idsWhere = (value: boolean | null): Cell[] =>
    rows.filter((row) => row[1] === value).map(([id]) => id);
  const blocked = idsWhere(true);
  const facts: Fact[] = [["Blocked", `${blocked.length} of ${counted(rows.length, "reaction")}`]];
  if (mu) facts.push(["Growth rate", mu as Cell]);
  return {
    fields: { undecided: idsWhere(null) },
    table: { columns: ["reaction"], rows: blocked.map((id) => [id]) },
    summary: [{ facts }],
  };
};

export default { present, conclude, replacesRows: true } satisfies Presenter;
