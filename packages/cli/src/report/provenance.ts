/** How far a result can be trusted, and how it was made. */

import { counted, type Fact, isStatusColumn, type Result, type Section } from "@me/report";
import manifest from "../../../../package.json" with { type: "json" };
import { errorText } from "../commands/shared/solution-report.js";
import type { Session } from "../session/session.js";

const QUAD =
  "Checked in Quad (double-double, about 32 digits) on the problem as given. Optimal means a relative error of " +
  "at most 1e-20 in every constraint and optimality condition. Infeasible and unbounded rest on a proof. " +
  "Whatever is marked limit, uncertified or Double is not certified.";
const DOUBLE = "Solved in Double only. Nothing here is certified.";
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
export function accuracySections(result: Result, session: Session): Section[] {
  const { status, fields, precision = session.args.precision } = result;
  if (status === undefined) return [];
  const measures = MEASURES.flatMap(([key, label]): Fact[] => {
    const value = fields[key];
    return typeof value === "number" && status !== "infeasible" && status !== "unbounded"
      ? [[label, errorText(value)]]
      : [];
  });
  const facts: Fact[] = [["Status", status], ...statusCounts(result), ...measures];
  return [{ title: "Accuracy", facts, lines: [precision === "quad" ? QUAD : DOUBLE] }];
}

export function runSection({ fields: { seconds } }: Result, session: Session): Section {
  const facts: Fact[] = [
    ["Command", session.commandLine],
    [
      "Program",
      `ME Toolbox ${manifest.version} on Node ${process.versions.node}, ${process.platform} ${process.arch}`,
    ],
    ["Finished", `${new Date().toISOString().slice(0, 19).replace("T", " ")} UTC`],
    [
      "Solving took",
      `${Number(seconds ?? session.seconds).toFixed(2)} s, on at most ${counted(session.threads, "thread")}`,
    ],
  ];
  return { title: "How the run was made", facts };
}
