import { errorText } from "@me/report";
import type { JSX } from "preact";
import { difference, numberText, signedText } from "../../core/numbers.js";
import { useWorkspace } from "../../state/workspace.js";
import { Change } from "../parts/change.js";

const VERDICTS = {
  optimal: "",
  infeasible: "Infeasible",
  unbounded: "Unbounded",
  limit: "Unfinished",
  uncertified: "Not certified",
};

const TITLES = { growth: "Growth rate", other: "Objective", none: "No objective" };

export function Growth(): JSX.Element {
  const {
    original,
    model,
    solution,
    baseline,
    edits,
    failure,
    isSolving,
    isMeModel,
    objectiveKind,
    solver,
    retry,
  } = useWorkspace();
  const isGrowth = objectiveKind === "growth";
  // The optimum of another objective is nothing to compare with.
  const isSameObjective = model.reactions.every(
    ({ objectiveCoefficient }, column) =>
      objectiveCoefficient === original.reactions[column].objectiveCoefficient,
  );
  const isComparable = edits.length > 0 && objectiveKind !== "none" && (isMeModel || isSameObjective);
  const [value, before] = [solution?.value, isComparable ? baseline?.value : undefined];
  const percent = value !== undefined && before ? (100 * difference(value, before)) / Math.abs(before) : 0;
  return (
    <section class="growth" aria-label={isGrowth ? "Growth" : "Optimum"} aria-busy={isSolving}>
      <h3>{TITLES[objectiveKind]}</h3>
      <div class="headline fades">
        <output title={solution?.digits}>
          {solution
            ? VERDICTS[solution.status] || (objectiveKind === "none" ? "Feasible" : numberText(value, 5))
            : "–"}
        </output>
        {isGrowth && value !== undefined && <span class="muted"> h⁻¹</span>}
      </div>
      <p class="fades versus">
        <Change value={value} before={before} />
        {percent !== 0 && (
          <span class={`change ${percent > 0 ? "up" : "down"}`}> ({signedText(percent)}%) </span>
        )}
        {isComparable && baseline && (
          <span class="muted">
            unedited: {VERDICTS[baseline.status].toLowerCase() || numberText(before, 5)}
          </span>
        )}
      </p>
      <div class="row verdict">
        {isSolving ? (
          <>
            <span class="badge">Solving…</span>
            <button type="button" class="small late" onClick={() => solver.interrupt()}>
              Stop solving
            </button>
          </>
        ) : failure ? (
          <>
            <span class="grow">{failure}</span>
            <button type="button" class="small" onClick={retry}>
              Solve
            </button>
          </>
        ) : (
          solution?.error !== undefined && (
            <>
              <span class="badge good">✓ Certified</span>
              <span class="muted">error {errorText(solution.error)}</span>
            </>
          )
        )}
      </div>
    </section>
  );
}
