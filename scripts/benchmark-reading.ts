/**
 * Is reading linear? Times a model, and ten copies of it as one model, in each format that we write.
 *
 *     npx tsx scripts/benchmark-reading.ts MODEL
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { toProgram } from "@me/analysis";
import { writeMps } from "@me/lp";
import { type Described, type Model, writeModel } from "@me/model";
import { loadModel } from "@me/model/node";
import { DIST } from "./setup/paths.js";

const FORMATS = ["json", "sbml", "yaml", "mat", "mps"] as const;

/** A process for each reading, so that its peak memory is its own. */
const READER = `
  const { loadModel } = await import(${JSON.stringify(pathToFileURL(join(DIST, "lib/node/index.js")))});
  await loadModel(process.argv[1], { onWarning() {} });
  const { userCPUTime, maxRSS } = process.resourceUsage();
  console.log(JSON.stringify({ seconds: userCPUTime / 1e6, megabytes: maxRSS / 1024 }));
`;

/** The copies share their genes and nothing else. */
function repeated(model: Model, copies: number): Model {
  const each = <Item extends Described>(
    items: readonly Item[],
    change: (item: Item, tag: string) => Item,
  ): Item[] =>
    Array.from({ length: copies }, (_, copy) => `_${copy}`).flatMap((tag) =>
      items.map((item) => ({ ...change(item, tag), id: item.id + tag })),
    );
  return {
    ...model,
    constraints: [],
    metabolites: each(model.metabolites, (metabolite) => metabolite),
    reactions: each(model.reactions, (reaction, tag) => ({
      ...reaction,
      metabolites: new Map(Array.from(reaction.metabolites, ([id, value]) => [id + tag, value])),
    })),
  };
}

async function measure(model: Model, format: (typeof FORMATS)[number], path: string): Promise<string> {
  const written = format === "mps" ? writeMps(toProgram(model)) : await writeModel(model, format);
  writeFileSync(path, "text" in written ? written.text : written.bytes);
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", READER, path], {
    encoding: "utf8",
  });
  const { seconds, megabytes }: { seconds: number; megabytes: number } = JSON.parse(output);
  return [
    format,
    model.reactions.length,
    (statSync(path).size / 1e6).toFixed(1),
    seconds.toFixed(2),
    megabytes.toFixed(0),
  ].join("\t");
}

const [source] = process.argv.slice(2);
if (source === undefined) {
  console.error("usage: npx tsx scripts/benchmark-reading.ts MODEL");
  process.exit(2);
}
const model = await loadModel(source);
const folder = mkdtempSync(join(tmpdir(), "me-reading-"));
try {
  console.log(["format", "reactions", "file MB", "CPU seconds", "peak MB"].join("\t"));
  for (const format of FORMATS) {
    for (const copies of [1, 10])
      console.log(await measure(repeated(model, copies), format, join(folder, "model")));
  }
} finally {
  rmSync(folder, { recursive: true });
}
