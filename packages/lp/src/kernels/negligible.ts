/** A result this small, against operands near 1, is taken for rounding noise. The compiled code reads these too. */
export const DOUBLE_NEGLIGIBLE = 1e-14;
export const QUAD_NEGLIGIBLE = 1e-30;
