/** How far a result can be trusted, and how it was made. */

import { type Fact, isStatusColumn, type Result, type Section } from "../result.js";
import { errorText } from "../text/cells.js";

const QUAD =
  "Checked in Quad (double-double, about 32 digits) on the problem as given. Optimal means a relative error of " +
  "at most 1e-20 in every constraint and optimality condition. Infeasible and unbounded rest on a proof. " +
  "Whatever is marked limit, uncertified or Double is not certified.";
const DOUBLE = "Solved in Double only. Nothing here is certified.";
const SAMPLED =
  "Which fluxes are fixed is certified in Quad. The samples are in Double, and are not certified.";
/** The solution of a bare LP does not record its precision. */
const UNLESS_DOUBLE =
  'None of this holds if the analysis was given `precision: "double"`, which certifies nothing.';
const MEASURES = [
  ["error", "Largest relative error"],
  ["pinf", "Primal infeasibility"],
  ["dinf", "Dual infeasibility"],
] as const;

function statusCounts({ table: { columns, rows } }: Result): Fact[] {
  return [...columns.entries()]
    .filter(([, column]) => isStatusColumn(column))
    .map(([index, column]) => {
      const counts = new Map<unknown, number>();
      for (const row of rows) counts.set(row[index], (counts.get(row[index]) ?? 0) + 1);
      return [
        `Rows by ${column}`,
        [...counts].map(([status, count]) => `${count} ${status}`).join(", ") || "none",
      ];
    });
}

/** None for a command that solves nothing. */
export function accuracySections(result: Result): Section[] {
  const { status, fields, precision } = result;
  if (status === undefined) return [];
  const measures = MEASURES.flatMap(([key, label]): Fact[] => {
    const value = fields[key];
    return typeof value === "number" && status !== "infeasible" && status !== "unbounded"
      ? [[label, errorText(value)]]
      : [];
  });
  if (result.command === "sample")
    return [{ title: "Accuracy", facts: [["Status", status]], lines: [SAMPLED] }];
  const facts: Fact[] = [["Status", status], ...statusCounts(result), ...measures];
  return [
    {
      title: "Accuracy",
      facts,
      lines: precision ? [precision === "quad" ? QUAD : DOUBLE] : [QUAD, UNLESS_DOUBLE],
    },
  ];
}

export function runSection(origin: readonly Fact[]): Section {
  const written: Fact = ["Finished", `${new Date().toISOString().slice(0, 19).replace("T", " ")} UTC`];
  return { title: "How the run was made", facts: [...origin, written] };
}
