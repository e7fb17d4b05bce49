/** Makes each call of `library-calls.mjs` in the present folder, and prints the results as JSON. */
import { pathToFileURL } from "node:url";

const { library, ANALYSES, OTHERS } = await import(pathToFileURL("library-calls.mjs").href);
const { Quad, QuadArray, toCsv, toJson } = library;

function plain(value) {
  if (value instanceof Quad) return { quad: plain(Number(value)) };
  if (value instanceof QuadArray)
    return Array.from({ length: value.length }, (_, at) => plain(value.get(at)));
  if (value instanceof Map) return { map: plain(Object.fromEntries(value)) };
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)))
    return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (Symbol.iterator in value) return Array.from(value, plain);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

/** A failure is that of one call, and shows in place of its result. */
async function attempt(action) {
  try {
    return await action();
  } catch (error) {
    return `a failure: ${error.stack}`;
  }
}

function reports(result) {
  return { csv: toCsv(result), json: JSON.parse(toJson(result)) };
}

async function analysis(call) {
  const result = await call();
  return {
    result: plain(result),
    reports: await attempt(() => reports(result)),
    reportsOfClone: await attempt(() => reports(structuredClone(result))),
  };
}

const results = {};
for (const [name, call] of Object.entries(ANALYSES)) results[name] = await attempt(() => analysis(call));
for (const [name, call] of Object.entries(OTHERS))
  results[name] = await attempt(async () => plain(await call()));
console.log(JSON.stringify(results));
