// Written by scripts/build/registry.ts. Do not edit.
import type { Presenter } from "./presenter.js";
const MODULES: Record<string, () => Promise<{ default: Presenter }>> = {
  "blocked": () => import("./analyses/blocked.js"),
  "compare": () => import("./analyses/compare.js"),
  "consistency": () => import("./analyses/consistency.js"),
  "details": () => import("./analyses/details.js"),
  "diagnose": () => import("./analyses/diagnose.js"),
  "envelope": () => import("./analyses/envelope.js"),
  "essential": () => import("./analyses/essential.js"),
  "expression": () => import("./analyses/expression.js"),
  "fba": () => import("./analyses/fba.js"),
  "fva": () => import("./analyses/fva.js"),
  "gapfill": () => import("./analyses/gapfill.js"),
  "growth": () => import("./analyses/growth.js"),
  "info": () => import("./analyses/info.js"),
  "knockout": () => import("./analyses/knockout.js"),
  "lethals": () => import("./analyses/lethals.js"),
  "limits": () => import("./analyses/limits.js"),
  "medium": () => import("./analyses/medium.js"),
  "nearest-fba": () => import("./analyses/nearest-fba.js"),
  "robustness": () => import("./analyses/robustness.js"),
  "sample": () => import("./analyses/sample.js"),
  "show": () => import("./analyses/show.js"),
  "sweep": () => import("./analyses/sweep.js"),
};
export const loadPresenter = async (name: string): Promise<Presenter | undefined> => (await MODULES[name]?.())?.default;
