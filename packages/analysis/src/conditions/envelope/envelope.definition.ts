import { define } from "../../running/define.js";
import { integer, required, text } from "../../running/options.js";

export default define({
  name: "envelope",
  question: "conditions",
  rank: 2,
  summary: "The least and the most of a product at each growth rate",
  options: {
    product: required(text("The flux whose range is sought, such as EX_ac_e")),
    points: integer("How many growth rates", { least: 2, most: 1_000_000, fallback: 20 }),
    substrate: text("The exchange that yields refer to; by default the main source of carbon"),
    along: text("Vary this flux in place of growth"),
  },
  features: ["plot"],
  examples: [
    ["me envelope models/ecoli-central.json --product EX_ac_e --plot envelope.svg", "Acetate against growth"],
    ["me envelope models/small-me.json --product EX_waste --points 5", "The same for an ME model"],
  ],
});
