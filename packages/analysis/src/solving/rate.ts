import type { QuadLike } from "@me/lp";
import type { Model } from "@me/model";
import { solveBaseline } from "./baseline.js";

/** The options, with the rate at which an ME model is solved where they fix none. */
export function withRate<Options extends { readonly mu?: QuadLike }>(
  model: Model,
  options: Options,
): Options {
  const isFixed = model.growthSymbol === undefined || options.mu !== undefined;
  return isFixed ? options : { ...options, mu: solveBaseline(model, options).mu ?? 1 };
}
