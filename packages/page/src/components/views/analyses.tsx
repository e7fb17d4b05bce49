import type { JobProgress } from "@me/analysis";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { wordsOfJob } from "../../core/command.js";
import type { Edit } from "../../core/edits.js";
import { JOBS, type Job } from "../../core/jobs.js";
import type { Report } from "../../core/messages.js";
import { Ended, Engine } from "../../state/engine.js";
import { errorNotice, useWorkspace } from "../../state/workspace.js";
import { ReportView } from "../parts/report-view.js";
import { JobForm } from "./job-form.js";

/** It stays alive while hidden, so that a job goes on behind the other views. */
export function Analyses({ hidden }: { hidden: boolean }): JSX.Element {
  const { source, edits, notify } = useWorkspace();
  const engine = useMemo(() => new Engine(source), [source]);
  const [running, setRunning] = useState<Partial<JobProgress>>();
  const [finished, setFinished] = useState<{ job: Job; edits: readonly Edit[]; report: Report }>();
  useEffect(() => () => engine.end(), [engine]);

  async function run(job: Job): Promise<void> {
    setRunning({});
    engine.onProgress = setRunning;
    try {
      setFinished({ job, edits, report: await engine.call("run", edits, job) });
    } catch (error) {
      if (!(error instanceof Ended)) notify(errorNotice(error));
    }
    setRunning(undefined);
  }

  return (
    <div hidden={hidden}>
      <JobForm isRunning={running !== undefined} onRun={run} />
      {running && (
        <div class="row toolbar">
          {running.total ? (
            <progress class="grow" aria-label="Progress" value={running.done} max={running.total} />
          ) : (
            <progress class="grow" aria-label="Progress" />
          )}
          <span class="muted number">
            {running.total ? `${running.done} of ${running.total} ${running.unit}` : "Starting…"}
          </span>
          <button type="button" onClick={() => engine.stop()}>
            Stop
          </button>
        </div>
      )}
      {finished && !running && (
        <>
          {finished.edits !== edits && <p class="stale">The model was edited after this run.</p>}
          <ReportView
            title={JOBS[finished.job.analysis].title}
            name={finished.job.analysis}
            report={finished.report}
            words={wordsOfJob(finished.job)}
            edits={finished.edits}
          />
        </>
      )}
    </div>
  );
}
