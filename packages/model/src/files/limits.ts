import { InputError } from "@me/lp";

/** After unzipping. Recon3D is under 30 MB as SBML, and a JavaScript string ends at 536 million characters. */
export const MAX_BYTES = 500_000_000;

/** Characters of a medium, an id list or a table of constraints: some 300,000 lines. */
export const MAX_TABLE_LENGTH = 20_000_000;

/** Levels of JSON or MAT containers. Real models have fewer than ten. */
export const MAX_DEPTH = 100;

/** Higher, because a gene rule may be written as a chain of nested pairs. */
export const MAX_XML_DEPTH = 1000;

/** Cells of a MAT array or a sheet, or XML elements held at once. GlcAerWT has 76,664 reactions. */
export const MAX_ITEMS = 2_000_000;

/** In all the parts of a workbook that are read. A cell takes up to three. */
export const MAX_WORKBOOK_ELEMENTS = 10_000_000;

/** Lines, keys and items of YAML, which has about 100,000 of them in a megabyte. */
export const MAX_YAML_ITEMS = 12_000_000;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw tooLarge();
}

export function tooLarge(): InputError {
  return new InputError(
    `The file holds more than ${MAX_BYTES / 1e6} MB, which is the limit after unzipping.`,
  );
}
