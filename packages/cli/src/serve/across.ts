import type { Runnable } from "@me/analysis/running/job";

export type Across = readonly (readonly string[] | "all")[];

/** Of a screen of pairs, only the rows with an id from each of two lists. */
export function onlyAcross<Row, Job extends Runnable<Row>>(
  job: Job,
  across: Across | undefined,
  idsOf: (row: Row) => readonly string[],
): Job {
  if (!across) return job;
  const sets = across.map((list) => (list === "all" ? undefined : new Set(list)));
  const fits = (...ids: string[]): boolean => ids.every((id, side) => sets[side]?.has(id) ?? true);
  const chosen = [...Array(job.count).keys()].filter((task) => {
    const [one, other = one] = idsOf(job.pending(task));
    return fits(one, other) || fits(other, one);
  });
  const places = new Map(chosen.map((task, place) => [task, place]));
  return {
    ...job,
    count: chosen.length,
    pending: (place: number) => job.pending(chosen[place]),
    async *solve(some: readonly number[]) {
      for await (const { task, row } of job.solve(some.map((place) => chosen[place])))
        yield { task: places.get(task) ?? task, row };
    },
  };
}
