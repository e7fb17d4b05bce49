/** The files that change a model: a medium, bounds or constraints. Each reader is loaded when it is first needed. */
import type { Model } from "./core/model.js";
import { decodeText } from "./files/decode.js";
import { looksLikeWorkbook } from "./files/signatures.js";
import { unzip } from "./files/unzip.js";

/** Text, or the bytes of a text file or of a workbook, perhaps gzipped. */
export type TableSource = Uint8Array | ArrayBuffer | string;

export interface TableOptions {
  /** Hears each guess. By default they go to `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

export interface MediumOptions extends TableOptions {
  /** Which medium, in a file of several. */
  readonly mediumName?: string;
}

/** The text that the readers of tables take. A workbook gives its first sheet. */
export async function tableText(source: TableSource, onWarning: (message: string) => void): Promise<string> {
  if (typeof source === "string") return source.replace(/^\uFEFF/, "");
  const bytes = await unzip(source instanceof ArrayBuffer ? new Uint8Array(source) : source);
  if (!looksLikeWorkbook(bytes)) return decodeText(bytes, onWarning);
  return (await import("./workbook/as-text.js")).workbookText(bytes, onWarning);
}

/** A copy of the model on the medium in a file. */
export async function withMediumFrom(
  model: Model,
  source: TableSource,
  options: MediumOptions = {},
): Promise<Model> {
  const { onWarning = console.warn, mediumName } = options;
  const { withMediumFile } = await import("./tables/index.js");
  return withMediumFile(model, await tableText(source, onWarning), onWarning, mediumName);
}

/** A copy of the model with the bounds in a table of `reaction`, `lower` and `upper`. */
export async function withBoundsFrom(
  model: Model,
  source: TableSource,
  options: TableOptions = {},
): Promise<Model> {
  const { onWarning = console.warn } = options;
  const { withBoundsFile } = await import("./tables/index.js");
  return withBoundsFile(model, await tableText(source, onWarning), onWarning);
}

/** A copy of the model with the coupling constraints in a file. */
export async function withConstraintsFrom(
  model: Model,
  source: TableSource,
  options: TableOptions = {},
): Promise<Model> {
  const { onWarning = console.warn } = options;
  const { withConstraintFile } = await import("./tables/index.js");
  return withConstraintFile(model, await tableText(source, onWarning), onWarning);
}
