// Written by scripts/build/registry.ts. Do not edit.
import type { AnyAnalysis, Loader } from "./running/steps.js";
const MODULES: Record<string, () => Promise<{ default: AnyAnalysis }>> = {
  "blocked": () => import("./inspection/blocked/blocked.analysis.js"),
  "compare": () => import("./accuracy/compare/compare.analysis.js"),
  "consistency": () => import("./inspection/consistency/consistency.analysis.js"),
  "diagnose": () => import("./diagnosis/diagnose.analysis.js"),
  "envelope": () => import("./conditions/envelope/envelope.analysis.js"),
  "essential": () => import("./deletions/knockout/essential.analysis.js"),
  "fba": () => import("./fluxes/fba/fba.analysis.js"),
  "fva": () => import("./fluxes/fva/fva.analysis.js"),
  "gapfill": () => import("./media/gapfill/gapfill.analysis.js"),
  "growth": () => import("./growth/growth.analysis.js"),
  "info": () => import("./inspection/info/info.analysis.js"),
  "knockout": () => import("./deletions/knockout/knockout.analysis.js"),
  "lethals": () => import("./deletions/lethals/lethals.analysis.js"),
  "limits": () => import("./limits/limits.analysis.js"),
  "loopless-fva": () => import("./fluxes/fva/loopless/loopless-fva.analysis.js"),
  "medium": () => import("./media/medium/medium.analysis.js"),
  "nearest-fba": () => import("./fluxes/nearest/nearest-fba.analysis.js"),
  "nearest-knockout": () => import("./deletions/knockout/nearest-knockout.analysis.js"),
  "robustness": () => import("./accuracy/robustness/robustness.analysis.js"),
  "sample": () => import("./fluxes/sample/sample.analysis.js"),
  "show": () => import("./inspection/show/show.analysis.js"),
  "sweep": () => import("./conditions/sweep/sweep.analysis.js"),
};
export const loadAnalysis: Loader = async (name) => (await MODULES[name]()).default;
