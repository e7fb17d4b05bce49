import type { Status } from "@me/lp";
import type { ObjectiveKind, Value } from "@me/model";
import type { JSX } from "preact";
import { numberText } from "../../core/numbers.js";
import { uptakeEdit, useFollowUp, useWorkspace } from "../../state/workspace.js";
import { ResultTable } from "../parts/result-table.js";

export function Diagnosis(): JSX.Element {
  const { adviser, edits, exchanges, solution, add, isMeModel, objectiveKind } = useWorkspace();
  const { result, failure } = useFollowUp(
    () => adviser.call("diagnose", edits),
    () => adviser.interrupt(),
  );

  function open(uptakes: readonly [string, Value][]): void {
    const limits = new Map(uptakes);
    add(
      exchanges.flatMap((exchange) => {
        const limit = limits.get(exchange.reaction.id);
        return limit === undefined ? [] : [uptakeEdit(exchange, limit)];
      }),
    );
  }

  return (
    <section class="card diagnosis" aria-label="Diagnosis">
      <h2>{titleOf(objectiveKind, solution?.status)}</h2>
      {!result && <p class="muted">{failure ?? "Looking for the cause…"}</p>}
      <div class="row wrap">
        {result?.remedies.map(({ uptakes, growth }) => (
          <button type="button" key={uptakes} onClick={() => open(uptakes)}>
            Open {uptakes.map(([id, limit]) => `${id} to ${limit}`).join(", ")}
            {objectiveKind !== "none" && (
              <span class="muted">
                {" "}
                · {isMeModel ? "feasible at" : objectiveKind === "growth" ? "grows at" : "objective"}{" "}
                {numberText(growth, 3)}
              </span>
            )}
          </button>
        ))}
      </div>
      {result?.sections.map((section) => (
        <div key={section}>
          {section.title && <h4>{section.title}</h4>}
          {section.lines.map((line) => (
            <p key={line}>{line}</p>
          ))}
          {section.table && <ResultTable table={section.table} />}
        </div>
      ))}
    </section>
  );
}

function titleOf(objectiveKind: ObjectiveKind, status?: Status): string {
  if (status === "unbounded") return "Why the objective has no limit";
  if (objectiveKind === "growth") return "Why the model does not grow";
  return status === "infeasible" ? "Why the model is infeasible" : "Why the objective is 0";
}
