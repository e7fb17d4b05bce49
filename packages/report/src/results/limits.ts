import type { GrowthLimits } from "@me/analysis";
import { aimOf, type Result, type Section, tableOf, tableResult } from "../result.js";

const COLUMNS = ["kind", "id", "value", "derivative", "elasticity", "degenerate", "below", "above"] as const;
const MOST_SHOWN = 20;

export function presentLimits({ status, growth, objectiveKind, rows }: GrowthLimits): Result {
  const kinks = rows.filter(({ degenerate }) => degenerate);
  const first = (count: number): string =>
    count > MOST_SHOWN ? ` (the first ${MOST_SHOWN} of ${count})` : "";
  const ranking: Section = {
    title: `What limits ${aimOf({ objectiveKind })}${first(rows.length)}`,
    table: tableOf(["kind", "id", "value", "derivative", "elasticity"], rows.slice(0, MOST_SHOWN)),
  };
  const sides: Section = {
    title: `Where the two sides differ${first(kinks.length)}`,
    lines: ["The optimum is degenerate. The derivative above is that of a looser bound or a faster enzyme."],
    table: tableOf(["id", "below", "above"], kinks.slice(0, MOST_SHOWN)),
  };
  const finding =
    objectiveKind === "none"
      ? "The model has no objective."
      : "No bound but those at zero, and no rate constant, has any effect.";
  const nothing = growth ? [{ lines: [finding] }] : [];
  return {
    ...tableResult(status, tableOf(COLUMNS, rows), { growth, objectiveKind }),
    command: "limits",
    summary: [
      { facts: [["Status", status], ...(growth ? [["Optimum", growth] as const] : [])] },
      ...(rows.length > 0 ? [ranking] : nothing),
      ...(kinks.length > 0 ? [sides] : []),
    ],
  };
}
