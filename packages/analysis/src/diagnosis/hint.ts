import { listSome, type Model } from "@me/model";
import { type DiagnoseOptions, diagnose } from "./diagnose.analysis.js";

/** The one line with which `fba` and `growth` say why nothing grows, if anything is known to be missing. */
export function shortageHint(model: Model, options: DiagnoseOptions): string[] {
  const { missing, stuck } = diagnose(model, { ...options, brief: true });
  const [fault, ids] = missing.length > 0 ? ["get", missing] : ["be rid of", stuck];
  return ids.length > 0
    ? [`It cannot ${fault} ${listSome(ids)}. \`me diagnose\` says why, and what would help.`]
    : [];
}
