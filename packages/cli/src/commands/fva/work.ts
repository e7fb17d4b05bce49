import { type Extreme, type ExtremesProblem, findExtremes } from "@me/analysis/screens";
import type { SolverOptions } from "@me/lp";
import type { WorkContext } from "../../pool/works.js";

interface Setup {
  readonly problem: ExtremesProblem;
  readonly options: SolverOptions;
}

export function work({ problem, options }: Setup, { claims, limits }: WorkContext): Iterable<Extreme> {
  return findExtremes(problem, claims, { ...options, ...limits() });
}
