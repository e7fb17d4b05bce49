import type { FvaResult } from "@me/analysis";
import type { Presenter } from "../presenter.js";
import { type Cell, type Conclude, type Fact, type Result, tableOf, tableResult } from "../result.js";
import { counted } from "../text/cells.js";

const RANGE_COLUMNS = ["reaction", "minimum", "maximum", "status"] as const;

function present({ status, objective, fraction, mu, ranges }: FvaResult): Result {
  const isKnown = status === "optimal" || ranges.some((range) => range.status !== "limit");
  const fields = {
    objective: isKnown ? objective : null,
    fraction: Number.isFinite(fraction.hi) ? fraction : "none",
    mu,
  };
  return tableResult(status, tableOf(RANGE_COLUMNS, ranges), fields, conclude);
}

const conclude: Conclude = ({ rows }, { objective, fraction, mu }) => {
  const ranges = rows.filter((row) => row[3] === "optimal").map((row) => [Number(row[1]), Number(row[2])]);
  const fixed = ranges.filter(([minimum, maximum]) => minimum === maximum);
  const zero = fixed.filter(([minimum]) => minimum === 0).length;
  const unbounded = ranges.filter(([minimum, maximum]) => maximum - minimum === Infinity).length;
  const kinds = [
    `${ranges.length - fixed.length} vary`,
    `${fixed.length - zero} fixed`,
    `${zero} always zero`,
  ];
  const facts: Fact[] = [
    mu === undefined ? ["Optimum", objective as Cell] : ["Growth rate", mu as Cell],
    ["Fraction", fraction as Cell],
    [
      "Ranges",
      `${counted(ranges.length, "reaction")}: ${kinds.join(", ")}${unbounded > 0 ? `; ${unbounded} unbounded` : ""}`,
    ],
  ];
  return { summary: [{ facts }] };
};

export default {
  present,
  conclude,
  figure: async (result) => (await import("../figures/ranges.js")).drawRanges(result),
} satisfies Presenter;
