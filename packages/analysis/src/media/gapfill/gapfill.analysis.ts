import type { Model } from "@me/model";
import { singleAnalysis } from "../../running/define.js";
import definition from "./gapfill.definition.js";
import { fillGaps, type GapfillOptions, gapfill } from "./gapfill.js";

export interface FillOptions extends GapfillOptions {
  /** The universe. Its reactions whose ids the model lacks are the candidates. */
  readonly from: Model;
  /** In place of `media`: the model with all candidates, under each set of edits on which it must grow. */
  readonly conditions?: readonly Model[];
}

export default singleAnalysis(definition, (model, options: FillOptions) => {
  const { from, conditions } = options;
  return conditions ? fillGaps(model, from, conditions, options) : gapfill(model, from, options);
});
