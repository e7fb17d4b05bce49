import type { QuadLike } from "@me/lp";
import { getMedium, getReaction } from "@me/model";
import { singleAnalysis } from "../../running/define.js";
import definition from "./info.definition.js";
import { describeModel } from "./info.js";

/** `medium` has each open uptake, with its limit. */
export default singleAnalysis(definition, (model, { mu }: { readonly mu?: QuadLike }) => ({
  ...describeModel(model, mu),
  medium: Array.from(getMedium(model), ([id, limit]) => ({
    reaction: id,
    limit,
    name: getReaction(model, id).name ?? "",
  })),
}));
