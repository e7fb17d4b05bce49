/** The place of a column, or of a row's activity, in a basis. */
export const BASIC = 0;
export const AT_LOWER = 1;
export const AT_UPPER = 2;
/** Not basic, and at zero, strictly between its bounds: a reversible reaction without flux rests here. */
export const AT_ZERO = 3;

/** One of `BASIC`, `AT_LOWER`, `AT_UPPER` and `AT_ZERO` for each column and each row. */
export interface Basis {
  readonly columns: Uint8Array;
  readonly rows: Uint8Array;
}

/** `wanted` if the bounds allow it; otherwise the resting place nearest to zero. */
export function allowedStatus(wanted: number, lower: number, upper: number): number {
  if (wanted === BASIC) return BASIC;
  if (wanted === AT_LOWER && lower > -Infinity) return AT_LOWER;
  if (wanted === AT_UPPER && upper < Infinity) return AT_UPPER;
  if (lower >= 0) return AT_LOWER;
  return upper <= 0 ? AT_UPPER : AT_ZERO;
}

/** Swaps `AT_LOWER` and `AT_UPPER`, and keeps any other status. */
export function oppositeSide(status: number): number {
  if (status === AT_LOWER) return AT_UPPER;
  return status === AT_UPPER ? AT_LOWER : status;
}
