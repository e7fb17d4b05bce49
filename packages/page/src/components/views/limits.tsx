import type { JSX } from "preact";
import { useFollowUp, useWorkspace } from "../../state/workspace.js";
import { ReportView } from "../parts/report-view.js";

export function Limits(): JSX.Element {
  const { adviser, edits, answer, isSolving, aim } = useWorkspace();
  const { result, failure } = useFollowUp(
    async () =>
      answer?.fluxes &&
      aim !== "none" &&
      adviser.call("limits", edits, { basis: answer.basis, digits: answer.digits }),
    () => adviser.interrupt(),
  );
  if (aim === "none") return <p class="empty">The model has no objective.</p>;
  if (!isSolving && !answer?.fluxes)
    return <p class="empty">Without an optimum, there are no limits to rank.</p>;
  if (!result)
    return (
      <p class="empty">
        {failure ?? `Finding what limits ${aim === "growth" ? "growth" : "the objective"}…`}
      </p>
    );
  return <ReportView title="Limits" name="limits" report={result} words={["limits"]} />;
}
