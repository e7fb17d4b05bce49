import type { JSX } from "preact";
import { useFollowUp, useWorkspace } from "../../state/workspace.js";
import { ReportView } from "../parts/report-view.js";

export function Limits(): JSX.Element {
  const { adviser, edits, solution, isSolving, objectiveKind } = useWorkspace();
  const { result, failure } = useFollowUp(
    async () =>
      solution?.fluxes &&
      objectiveKind !== "none" &&
      adviser.call("limits", edits, { basis: solution.basis, digits: solution.digits }),
    () => adviser.interrupt(),
  );
  if (objectiveKind === "none") return <p class="empty">The model has no objective.</p>;
  if (!isSolving && !solution?.fluxes)
    return <p class="empty">Without an optimum, there are no limits to rank.</p>;
  if (!result)
    return (
      <p class="empty">
        {failure ?? `Finding what limits ${objectiveKind === "growth" ? "growth" : "the objective"}…`}
      </p>
    );
  return <ReportView title="Limits" name="limits" report={result} words={["limits"]} />;
}
