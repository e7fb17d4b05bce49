/** FBA of copies of iML1515 that share a medium and grow in fixed proportions. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findExchanges, type Model, type Reaction, writeJson } from "@me/model";
import { loadModel } from "@me/model/node";
import { printHeader, printRow } from "../support/markdown.js";
import { timeCommand } from "./processes.js";

const SIZES = [1, 10, 30];

/** The members share the extracellular space, whose exchanges grow with their number. All grow at one rate. */
function communityOf(member: Model, size: number): Model {
  const exchanges = new Set(findExchanges(member).map(({ reaction }) => reaction));
  const shared = new Set(
    member.metabolites.filter(({ compartment }) => compartment === "e").map(({ id }) => id),
  );
  const copies = Array.from({ length: size }, (_, copy) => copy);
  const nameIn = (copy: number, id: string): string => (shared.has(id) ? id : `${id}__${copy}`);
  const inner = member.reactions.filter((reaction) => !exchanges.has(reaction));
  const copied = (
    copy: number,
    { id, metabolites, lowerBound, upperBound, objectiveCoefficient }: Reaction,
  ): Reaction => {
    const terms = new Map(Array.from(metabolites, ([name, value]) => [nameIn(copy, name), value]));
    if (objectiveCoefficient !== 0) terms.set(nameIn(copy, "biomass"), 1);
    return { id: nameIn(copy, id), metabolites: terms, lowerBound, upperBound, objectiveCoefficient: 0 };
  };
  const reactions: Reaction[] = [
    ...copies.flatMap((copy) => inner.map((reaction) => copied(copy, reaction))),
    ...Array.from(exchanges, ({ id, metabolites, lowerBound, upperBound }) => ({
      id,
      metabolites,
      lowerBound: size * Number(lowerBound),
      upperBound: size * Number(upperBound),
      objectiveCoefficient: 0,
    })),
    {
      id: "growth",
      metabolites: new Map(copies.map((copy) => [nameIn(copy, "biomass"), -1])),
      lowerBound: 0,
      upperBound: 1000,
      objectiveCoefficient: 1,
    },
  ];
  const ids = new Set(reactions.flatMap(({ metabolites }) => [...metabolites.keys()]));
  const metabolites = Array.from(ids, (id) => ({ id }));
  return {
    id: "community",
    sense: "maximize",
    metabolites,
    reactions,
    genes: [],
    constraints: [],
    compartments: new Map(),
  };
}

export async function benchmarkCommunities(data: string): Promise<void> {
  const member = await loadModel(join(data, "bigg/iML1515.json.gz"));
  const folder = mkdtempSync(join(tmpdir(), "me-benchmark-"));
  const file = join(folder, "community.json");
  try {
    printHeader(["Copies of iML1515"], ["Reactions", "Process, s", "Analysis, s", "Peak MB"]);
    for (const size of SIZES) {
      const community = communityOf(member, size);
      writeFileSync(file, writeJson(community));
      const { seconds, solving, megabytes } = timeCommand(["fba", file]);
      printRow([
        size,
        community.reactions.length,
        seconds.toFixed(2),
        solving.toFixed(2),
        megabytes.toFixed(0),
      ]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
