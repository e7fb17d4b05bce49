import type { Loader } from "./running/steps.js";

/** FBA loads alone, so that no new analysis slows its start. The rest come together: each further file costs a millisecond. */
export const loadAnalysis: Loader = async (name) => {
  if (name === "fba") return (await import("./fluxes/fba/fba.analysis.js")).default;
  const found = (await import("./analyses.generated.js")).ANALYSES.find((analysis) => analysis.name === name);
  if (!found) throw new Error(`There is no analysis "${name}".`);
  return found;
};
