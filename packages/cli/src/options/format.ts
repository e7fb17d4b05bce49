import { extname } from "node:path";

export const FORMATS = ["table", "csv", "tsv", "json", "html", "xlsx"] as const;
export type Format = (typeof FORMATS)[number];

/** The format that a file's extension names, if any. */
export function formatOfPath(path: string | undefined): Format | undefined {
  const extension = extname(path ?? "").toLowerCase();
  return FORMATS.find((format) => extension === `.${format}`);
}
