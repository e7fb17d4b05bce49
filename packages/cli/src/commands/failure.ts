import { explainFailure } from "@me/analysis/diagnosis/failure/explain";
import type { Prepared } from "@me/analysis/running/prepare";
import type { Model } from "@me/model";
import { type Fields, loadPresenter, type Result } from "@me/report";
import { objectiveOf, warningsOf } from "@me/report/results/solution";
import type { Session } from "../session/session.js";

/** The result of a job that could not begin, most often because the model itself has no optimum. */
export async function presentFailure(
  job: Prepared,
  { model, original }: { model: Model; original: Model },
  session: Session,
): Promise<Result> {
  const { status, baseline, columns = [], fields } = job;
  const { solution, mu } = baseline ?? {};
  const explanation =
    job.explanation ??
    (solution
      ? explainFailure(baseline?.model ?? model, solution, { ...session.limits(), mu, original })
      : []);
  const empty = { columns, rows: [] };
  const presenter = await loadPresenter(session.command);
  const isOwn = solution?.status === status;
  return {
    status,
    warnings: isOwn
      ? warningsOf(solution, session.setting)
      : status === "uncertified"
        ? ["an LP failed its check"]
        : [],
    fields: {
      status,
      ...(fields as Fields),
      objective: isOwn ? objectiveOf(model, solution) : null,
      mu,
      explanation,
      rows: [],
    },
    table: (presenter?.replacesRows && presenter.conclude?.(empty, fields as Fields).table) || empty,
    summary: [{ facts: [["Status", status]] }, { lines: explanation }],
  };
}
