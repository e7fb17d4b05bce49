/** The place of a column, or of a row's activity, in a basis. */
export const BASIC = 0;
export const AT_LOWER = 1;
export const AT_UPPER = 2;
/** Not basic, and without a bound to rest on. */
export const AT_ZERO = 3;

/** One of `BASIC`, `AT_LOWER`, `AT_UPPER` and `AT_ZERO` for each column and each row. */
export interface Basis {
  readonly columns: Uint8Array;
  readonly rows: Uint8Array;
}
