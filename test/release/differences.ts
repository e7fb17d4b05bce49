/** What a result has lost since a release. It may gain keys and columns, and its numbers may move by rounding. */

/** Measures of work and of error, and wording that may improve. They keep their type, but not their value. */
const FREE_KEYS = new Set([
  "seconds",
  "iterations",
  "majorIterations",
  "solves",
  "error",
  "pinf",
  "dinf",
  "gap",
  "message",
]);
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;
const RELATIVE_ROUNDING = 1e-8;
const ABSOLUTE_ROUNDING = 1e-10;

/**
 * A line for each place where `present` falls short of `released`. A fixture abridges a long list to an object
 * with its `length` and a few of its items, which needs no rule of its own. So `{}` stands for any list.
 */
export function differences(released: unknown, present: unknown, path = ""): string[] {
  if (!isObject(released) || !isObject(present)) {
    return agrees(released, present) ? [] : [complaint(path, released, present)];
  }
  const keys = Array.isArray(released) ? ["length", ...Object.keys(released)] : Object.keys(released);
  return keys.flatMap((key) => {
    const [before, now, place] = [released[key], present[key], `${path}/${key}`];
    if (isFree(key, before) && typeof before === typeof now) return [];
    if (key === "header")
      return keepsOrder(String(before), String(now)) ? [] : [complaint(place, before, now)];
    return differences(before, now, place);
  });
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** A value or a column of them. The protocol's `error` is neither, and keeps its `kind`. */
function isFree(key: string, released: unknown): boolean {
  return FREE_KEYS.has(key) && (!isObject(released) || "length" in released);
}

function agrees(released: unknown, present: unknown): boolean {
  if (typeof released === "number" && typeof present === "number") return isClose(released, present);
  if (typeof released !== "string" || typeof present !== "string") return released === present;
  const numbers = present.match(NUMBER) ?? [];
  return (
    released.replace(NUMBER, "0") === present.replace(NUMBER, "0") &&
    (released.match(NUMBER) ?? []).every((number, place) => isClose(Number(number), Number(numbers[place])))
  );
}

function isClose(released: number, present: number): boolean {
  return Math.abs(released - present) <= ABSOLUTE_ROUNDING + RELATIVE_ROUNDING * Math.abs(released);
}

function keepsOrder(releasedHeader: string, presentHeader: string): boolean {
  const released = releasedHeader.split(",");
  const kept = presentHeader.split(",").filter((column) => released.includes(column));
  return kept.join() === releasedHeader;
}

function complaint(path: string, released: unknown, present: unknown): string {
  const [before, now] = [released, present].map((value) => JSON.stringify(value)?.slice(0, 200) ?? "absent");
  return `${path} was ${before} and is ${now}`;
}
