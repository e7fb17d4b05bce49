import { readModel } from "@me/model";

/** A model from rows of `[id, stoichiometry, lower, upper]`. The last reaction is the objective. */
export function toyModel(rows, extra = {}) {
  const reactions = rows.map(([id, metabolites, lower_bound, upper_bound], position) => {
    return {
      id,
      metabolites,
      lower_bound,
      upper_bound,
      objective_coefficient: position === rows.length - 1 ? 1 : 0,
    };
  });
  const ids = new Set(rows.flatMap(([, metabolites]) => Object.keys(metabolites)));
  return readModel(JSON.stringify({ metabolites: [...ids].map((id) => ({ id })), reactions, ...extra }));
}

/** Up to 10 of a are taken up, and each 3 of them give one b, of which growth needs 0.1. */
export const CHAIN = [
  ["EX_a_e", { a_e: -1 }, -10, 1000],
  ["CONVERT", { a_e: -3, b_c: 1 }, 0, 1000],
  ["GROW", { b_c: -0.1 }, 0, 1000],
];
