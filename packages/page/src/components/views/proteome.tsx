import type { JSX } from "preact";
import { useFollowUp, useWorkspace } from "../../state/workspace.js";
import { ReportView } from "../parts/report-view.js";

export function Proteome(): JSX.Element {
  const { solver, edits, solution, isSolving } = useWorkspace();
  const { result, failure } = useFollowUp(async () =>
    solution?.value ? solver.call("proteome", edits) : undefined,
  );
  if (!isSolving && !solution?.value)
    return <p class="empty">There is no proteome without a growing solution.</p>;
  if (!result) return <p class="empty">{failure ?? "Finding the proteome…"}</p>;
  return (
    <ReportView title="Proteome" name="proteome" report={result} words={["growth", "--table", "proteome"]} />
  );
}
