import type { Annotation } from "./model.js";

/** Groups identifiers by database, each once. A database with only one gets no list. */
export function gatherAnnotation(
  pairs: Iterable<readonly [database: string, identifier: string]>,
): Annotation {
  const byDatabase = new Map<string, Set<string>>();
  for (const [database, identifier] of pairs) {
    byDatabase.set(database, (byDatabase.get(database) ?? new Set<string>()).add(identifier));
  }
  return Object.fromEntries(
    Array.from(byDatabase, ([database, [...all]]) => [database, all.length === 1 ? all[0] : all]),
  );
}
