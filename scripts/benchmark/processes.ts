/** Whole processes, timed from outside. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { DIST, ROOT } from "../setup/paths.js";

export interface Timing {
  /** Wall-clock time of the whole process. */
  readonly seconds: number;
  /** The time of the analysis alone, as the process reports it. */
  readonly solving: number;
  readonly megabytes: number;
}

/** A job this short runs several times, and the median counts. */
const SHORT_SECONDS = 5;
const SHORT_RUNS = 5;
/** The exit code of an answer that a job may rightly have. */
const INFEASIBLE = 3;

const PRINT_PEAK = join(ROOT, "scripts/benchmark/print-peak.cjs");

function timeOnce(program: string, words: readonly string[]): Timing {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(program, words, { encoding: "utf8", maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0 && status !== INFEASIBLE)
    throw new Error(`${words.join(" ")} ended with code ${status}:\n${stderr}`);
  const kilobytes = Number([...stderr.matchAll(/^peak (\d+)/gm)].at(-1)?.[1]);
  // GLPK may print before the JSON does.
  return {
    seconds,
    solving: JSON.parse(stdout.slice(stdout.indexOf("{"))).seconds,
    megabytes: kilobytes / 1024,
  };
}

function timeMedian(program: string, words: readonly string[]): Timing {
  const timings = [timeOnce(program, words)];
  while (timings[0].seconds < SHORT_SECONDS && timings.length < SHORT_RUNS)
    timings.push(timeOnce(program, words));
  return timings.sort((a, b) => a.seconds - b.seconds)[timings.length >> 1];
}

export function timeCommand(words: readonly string[], threads = 1): Timing {
  const options = ["--threads", String(threads), "--format", "json", "--quiet"];
  return timeMedian(process.execPath, ["--require", PRINT_PEAK, join(DIST, "me.js"), ...words, ...options]);
}

export interface Cobrapy {
  readonly version: string;
  time(job: string, model: string): Timing;
}

/** Debian's Python modules belong to its own interpreter, which need not be the first on the path. */
export function findCobrapy(): Cobrapy | undefined {
  for (const python of ["python3", "/usr/bin/python3"]) {
    const { status, stdout } = spawnSync(python, ["-c", "import cobra; print(cobra.__version__)"], {
      encoding: "utf8",
    });
    if (status !== 0) continue;
    const script = join(ROOT, "scripts/benchmark/cobrapy_job.py");
    return { version: stdout.trim(), time: (job, model) => timeMedian(python, [script, job, model]) };
  }
  return undefined;
}
