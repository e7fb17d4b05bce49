import type { ObjectiveKind } from "@me/model";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { JOBS, type Job, type JobName, type Words } from "../../core/jobs.js";
import { useWorkspace } from "../../state/workspace.js";

/** The page draws every point, so it takes fewer than the command. */
const MOST_POINTS = 10_000;
const MEASURES = { growth: "Growth", other: "The objective", none: "Feasibility" };

const PURPOSES: Readonly<Record<JobName, (kind: ObjectiveKind) => string>> = {
  fva: (kind) => `The range of each flux${kind === "none" ? "" : " near the optimum"}`,
  knockout: (kind) => `${MEASURES[kind]} without each gene in turn`,
  sweep: (kind) => `${kind === "none" ? "Feasibility" : "The optimum"} as one bound moves`,
};

export function JobForm({ isRunning, onRun }: { isRunning: boolean; onRun(job: Job): void }): JSX.Element {
  const { exchanges, baseline, objectiveKind, notify } = useWorkspace();
  const [analysis, setAnalysis] = useState<JobName>("fva");
  const [typed, setTyped] = useState<Words>({});
  const { definition, labels, presets } = JOBS[analysis];
  const main = exchanges.find(({ reaction }) => reaction.id === baseline?.uptake[0]?.reaction);
  const [side, to] = main?.uptakeSign === 1 ? ["ub", "20"] : ["lb", "-20"];
  const axis = { vary: main?.reaction.id ?? "", side, from: "0", to, points: "21" };
  const values: Words = { ...axis, ...presets, ...typed };
  const textOf = (name: string): string => values[name] ?? String(definition.options[name].fallback ?? "");
  const wordOf = (name: string): string =>
    name === "vary"
      ? `${values.vary}.${values.side}=${values.from}:${values.to}:${values.points}`
      : textOf(name);

  function submit(event: Event): void {
    event.preventDefault();
    const words = Object.keys({ ...presets, ...labels }).map((name) => [name, wordOf(name)]);
    if ("vary" in labels && Number(values.points) > MOST_POINTS)
      notify({ kind: "error", text: `The points must be a whole number from 2 to ${MOST_POINTS}.` });
    else onRun({ analysis, words: Object.fromEntries(words.filter(([, word]) => word !== "")) });
  }

  const field = (label: string, name: string, namesReaction = false): JSX.Element => (
    <label key={name} class={namesReaction ? "field wide" : "field"}>
      {label}
      <input
        list={namesReaction ? "exchanges" : undefined}
        spellcheck={false}
        value={textOf(name)}
        onInput={({ currentTarget }) => setTyped({ ...typed, [name]: currentTarget.value.trim() })}
      />
    </label>
  );

  /** One word of `--vary`, in its parts. */
  const axisFields = (label: string): JSX.Element => (
    <>
      {field(label, "vary", true)}
      <label class="field">
        Bound
        <select
          value={values.side}
          onChange={({ currentTarget }) => setTyped({ ...typed, side: currentTarget.value })}
        >
          <option value="lb">Lower</option>
          <option value="ub">Upper</option>
          <option value="flux">Both</option>
        </select>
      </label>
      {field("From", "from")}
      {field("To", "to")}
      {field("Points", "points")}
    </>
  );

  return (
    <form class="job" onSubmit={submit}>
      <div class="kinds">
        {(Object.keys(JOBS) as JobName[]).map((name) => (
          <label key={name}>
            <input type="radio" name="kind" checked={name === analysis} onChange={() => setAnalysis(name)} />
            <b>{JOBS[name].title}</b>
            <span class="muted">{PURPOSES[name](objectiveKind)}</span>
          </label>
        ))}
      </div>
      <div class="row wrap fields">
        {Object.entries(labels).map(([name, label]) =>
          name === "vary" ? axisFields(label) : field(label, name, definition.options[name].kind === "ids"),
        )}
        <datalist id="exchanges">
          {exchanges.map(({ reaction: { id, name } }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </datalist>
        <button type="submit" class="primary" disabled={isRunning}>
          Run
        </button>
      </div>
    </form>
  );
}
