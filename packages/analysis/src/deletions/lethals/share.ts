/** A deletion is lethal if it is infeasible, or leaves less than this share of the wild type's growth. */
export const LETHAL_SHARE = 0.01;
