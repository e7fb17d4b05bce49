import type { JSX } from "preact";
import { useFollowUp, useWorkspace } from "../../state/workspace.js";
import { ReportView } from "../parts/report-view.js";

export function Limits(): JSX.Element {
  const { adviser, edits, answer, isSolving } = useWorkspace();
  const { result, failure } = useFollowUp(
    async () =>
      answer?.fluxes && adviser.call("limits", edits, { basis: answer.basis, digits: answer.digits }),
    () => adviser.interrupt(),
  );
  if (!isSolving && !answer?.fluxes)
    return <p class="empty">Without an optimum, there are no limits to rank.</p>;
  if (!result) return <p class="empty">{failure ?? "Finding what limits growth…"}</p>;
  return <ReportView title="Limits" name="limits" report={result} words={["limits"]} />;
}
