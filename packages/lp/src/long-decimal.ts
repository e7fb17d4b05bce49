/** The arrays of a linear program that hold one number for each row or column. */
export type VectorName = "cost" | "columnLower" | "columnUpper" | "rowLower" | "rowUpper";

/** A number of the input with more digits than its Quad keeps, and its place in the linear program. */
export type LongDecimal = { readonly text: string } & (
  | { readonly place: "offset" }
  | { readonly place: VectorName; readonly index: number }
  | { readonly place: "matrix"; readonly row: number; readonly column: number }
);
