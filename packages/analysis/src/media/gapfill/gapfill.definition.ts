import { define } from "../../running/define.js";
import { file, required, text } from "../../running/options.js";
import { GROWING_OPTIONS } from "../options.js";

export default define({
  name: "gapfill",
  question: "media",
  rank: 2,
  summary: "The fewest reactions to add for growth",
  options: {
    ...GROWING_OPTIONS,
    from: required(text("The universe: a model whose reactions may be added", "model")),
    costs: file("A table of reaction and cost; any other costs 1", async (text, _, warn) =>
      (await import("./costs-file.js")).readCosts(text, warn),
    ),
  },
  examples: [
    [
      'me convert models/ecoli-central.json universe.json --add "O2_IN: --> o2_c"',
      "Any model can be a universe",
    ],
    [
      "me gapfill models/ecoli-central.json --bound EX_o2_e=0: --from universe.json --growth 0.6",
      "What it lacks to grow so fast",
    ],
  ],
});
