import { defineCommand } from "../../command-line/command.js";
import { integer, text } from "../../options/kinds.js";
import { PLOT_OPTIONS } from "../../options/pictures.js";
import { MODEL_OPTIONS } from "../../options/shared.js";

export const ENVELOPE_OPTIONS = {
  ...MODEL_OPTIONS,
  product: text("The flux whose range is sought, such as EX_ac_e"),
  points: integer("How many growth rates", { least: 2, most: 100_000, fallback: 20 }),
  substrate: text("The exchange that yields refer to; by default the main source of carbon"),
  along: text("Vary this flux in place of growth"),
  ...PLOT_OPTIONS,
};

export const envelope = defineCommand({
  name: "envelope",
  summary: "The least and the most of a product at each growth rate",
  options: ENVELOPE_OPTIONS,
  examples: [
    ["me envelope models/ecoli-central.json --product EX_ac_e --plot envelope.svg", "Acetate against growth"],
    ["me envelope models/small-me.json --product EX_waste --points 5", "The same for an ME model"],
  ],
  load: () => import("./run.js"),
});
