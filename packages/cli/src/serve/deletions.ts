/** The method `knockout`: any screen of the library, or only its pairs across two lists. */

import type { KnockoutRow } from "@me/analysis";
import { knockoutJob } from "@me/analysis/jobs/knockout";
import { type NearestKnockoutOptions, nearestJob } from "@me/analysis/jobs/nearest";
import type { Job, Threads } from "@me/analysis/runner";
import type { QuadLike } from "@me/lp";
import type { Model } from "@me/model";

export type Across = readonly (readonly string[] | "all")[];

interface Options extends Partial<Omit<NearestKnockoutOptions, "reference">> {
  readonly reference?: Readonly<Record<string, QuadLike>>;
}

type Screen = Job<KnockoutRow> & { result(rows: readonly KnockoutRow[]): unknown };

export async function deletionJob(
  model: Model,
  { nearest, reference, ...options }: Options,
  threads: Threads,
  { across }: { readonly across?: Across },
): Promise<Screen> {
  const fluxes = reference && new Map(Object.entries(reference));
  const job: Screen = await (nearest
    ? nearestJob(model, { ...options, nearest, reference: fluxes }, threads)
    : knockoutJob(model, options, threads));
  return across ? onlyAcross(job, across) : job;
}

function onlyAcross(job: Screen, across: Across): Screen {
  const sets = across.map((list) => (list === "all" ? undefined : new Set(list)));
  const fits = (...ids: string[]): boolean => ids.every((id, side) => sets[side]?.has(id) ?? true);
  const chosen: number[] = [];
  for (let task = 0; task < job.count; task++) {
    const [one, other = one] = job.pending(task).ids;
    if (fits(one, other) || fits(other, one)) chosen.push(task);
  }
  const places = new Map(chosen.map((task, place) => [task, place]));
  return {
    ...job,
    count: chosen.length,
    pending: (place) => job.pending(chosen[place]),
    async *solve(some) {
      for await (const { task, row } of job.solve(some.map((place) => chosen[place]))) {
        yield { task: places.get(task) ?? task, row };
      }
    },
  };
}
