import { sampleJob } from "@me/analysis/jobs/sample";
import { runJob } from "@me/analysis/runner";
import type { Result } from "@me/report";
import { presentSamples } from "@me/report/results/sample";
import { loadModelAndOriginal } from "../../input/load-model.js";
import { readIds } from "../../input/read-ids.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { openThreads } from "../../table/threads.js";
import { failedBaseline } from "../shared/screen.js";
import type { SAMPLE_OPTIONS } from "./definition.js";

export async function run(args: Arguments<typeof SAMPLE_OPTIONS>, session: Session): Promise<Result> {
  const loaded = await loadModelAndOriginal(args, session);
  const { count, seed, fraction, chains, thinning, mu } = args;
  const reactions = await readIds("--reactions", args.reactions, loaded.model, "reaction", session);
  const began = performance.now();
  const threads = openThreads(session);
  const job = await sampleJob(
    loaded.model,
    { count, seed, fraction, chains, thinning, mu, reactions },
    threads,
  );
  const { status, baseline } = job.plan;
  if (status === "infeasible" || status === "unbounded") return failedBaseline(loaded, baseline, [], session);
  const found = job.result((await runJob(job, { signal: session.stop })).rows);
  if (found.status === "limit") session.warn(`${session.stop.reason} after ${found.samples.length} samples`);
  else if (found.status === "uncertified")
    session.warn("the extent of the flux space could not be certified");
  else if (found.rHat === null && !found.isMixed)
    session.warn("the chains are too short to tell whether they have mixed");
  else if (!found.isMixed) {
    session.warn("the chains have not mixed, so the samples may not be uniform; raise --count or --thinning");
  }
  const result = presentSamples(found);
  return { ...result, fields: { ...result.fields, seconds: (performance.now() - began) / 1000 } };
}
