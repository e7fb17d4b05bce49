import { singleAnalysis } from "../../running/define.js";
import definition from "./envelope.definition.js";
import { type EnvelopeOptions, productionEnvelope } from "./envelope.js";

export default singleAnalysis(definition, (model, options: EnvelopeOptions & { readonly product: string }) =>
  productionEnvelope(model, options.product, options),
);
