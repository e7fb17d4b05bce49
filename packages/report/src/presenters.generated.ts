// Written by scripts/build/registry.ts. Do not edit.
import type { Presenter } from "./presenter.js";
import blocked from "./analyses/blocked.js";
import compare from "./analyses/compare.js";
import consistency from "./analyses/consistency.js";
import details from "./analyses/details.js";
import diagnose from "./analyses/diagnose.js";
import envelope from "./analyses/envelope.js";
import essential from "./analyses/essential.js";
import expression from "./analyses/expression.js";
import fba from "./analyses/fba.js";
import fva from "./analyses/fva.js";
import gapfill from "./analyses/gapfill.js";
import growth from "./analyses/growth.js";
import info from "./analyses/info.js";
import knockout from "./analyses/knockout.js";
import lethals from "./analyses/lethals.js";
import limits from "./analyses/limits.js";
import medium from "./analyses/medium.js";
import nearestFba from "./analyses/nearest-fba.js";
import robustness from "./analyses/robustness.js";
import sample from "./analyses/sample.js";
import show from "./analyses/show.js";
import sweep from "./analyses/sweep.js";
export const PRESENTERS: Record<string, Presenter> = {
  "blocked": blocked,
  "compare": compare,
  "consistency": consistency,
  "details": details,
  "diagnose": diagnose,
  "envelope": envelope,
  "essential": essential,
  "expression": expression,
  "fba": fba,
  "fva": fva,
  "gapfill": gapfill,
  "growth": growth,
  "info": info,
  "knockout": knockout,
  "lethals": lethals,
  "limits": limits,
  "medium": medium,
  "nearest-fba": nearestFba,
  "robustness": robustness,
  "sample": sample,
  "show": show,
  "sweep": sweep,
};
