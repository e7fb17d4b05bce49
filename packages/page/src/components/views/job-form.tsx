import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Job, Sweep } from "../../core/messages.js";
import { useWorkspace } from "../../state/workspace.js";

export const JOB_TITLES = { fva: "Flux variability", knockout: "Gene screen", sweep: "Sweep" } as const;

const MEASURES = { growth: "Growth", other: "The objective", none: "Feasibility" };

export function JobForm({ isRunning, onRun }: { isRunning: boolean; onRun(job: Job): void }): JSX.Element {
  const { exchanges, baseline, aim } = useWorkspace();
  const purposes = {
    fva: aim === "none" ? "The range of each flux" : "The range of each flux near the optimum",
    knockout: `${MEASURES[aim]} without each gene in turn`,
    sweep: `${aim === "none" ? "Feasibility" : "The optimum"} as one bound moves`,
  };
  const [kind, setKind] = useState<Job["kind"]>("fva");
  const [typed, setTyped] = useState<Readonly<Record<string, string>>>({});
  const main = exchanges.find(({ reaction }) => reaction.id === baseline?.uptake[0]?.reaction);
  const isInward = main?.uptakeSign === 1;
  const values = {
    fraction: "0.9",
    id: main?.reaction.id ?? "",
    side: isInward ? "ub" : "lb",
    from: "0",
    to: isInward ? "20" : "-20",
    points: "21",
    track: "",
    ...typed,
  };

  function submit(event: Event): void {
    event.preventDefault();
    const { fraction, id, side, from, to, points, track } = values;
    if (kind === "sweep")
      onRun({ kind, id, side: side as Sweep["side"], from, to, points: Number(points), track });
    else onRun(kind === "fva" ? { kind, fraction } : { kind });
  }

  const field = (label: string, name: keyof typeof values, list?: string): JSX.Element => (
    <label class={list ? "field wide" : "field"}>
      {label}
      <input
        list={list}
        spellcheck={false}
        value={values[name]}
        onInput={({ currentTarget }) => setTyped({ ...typed, [name]: currentTarget.value.trim() })}
      />
    </label>
  );

  return (
    <form class="job" onSubmit={submit}>
      <div class="kinds">
        {(["fva", "knockout", "sweep"] as const).map((name) => (
          <label key={name}>
            <input type="radio" name="kind" checked={name === kind} onChange={() => setKind(name)} />
            <b>{JOB_TITLES[name]}</b>
            <span class="muted">{purposes[name]}</span>
          </label>
        ))}
      </div>
      <div class="row wrap fields">
        {kind === "fva" && field("Fraction", "fraction")}
        {kind === "sweep" && (
          <>
            {field("Reaction", "id", "exchanges")}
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
            {field("Also track", "track", "exchanges")}
            <datalist id="exchanges">
              {exchanges.map(({ reaction: { id, name } }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </datalist>
          </>
        )}
        <button type="submit" class="primary" disabled={isRunning}>
          Run
        </button>
      </div>
    </form>
  );
}
