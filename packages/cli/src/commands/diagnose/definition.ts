import { defineCommand } from "../../command-line/command.js";
import { integer } from "../../options/kinds.js";
import { MODEL_OPTIONS } from "../../options/shared.js";

export const DIAGNOSE_OPTIONS = {
  ...MODEL_OPTIONS,
  remedies: integer("The most sets of uptakes to seek; by default 3, and 1 for an ME model", { least: 1 }),
};

export const diagnose = defineCommand({
  name: "diagnose",
  summary: "Why a model does not grow, and what would let it",
  options: DIAGNOSE_OPTIONS,
  examples: [
    ["me diagnose models/ecoli-central.json --bound EX_nh4_e=0:", "What is missing without ammonium"],
    ["me diagnose models/ecoli-central.json", "Whether a model that grows makes energy from nothing"],
  ],
  load: () => import("./run.js"),
});
