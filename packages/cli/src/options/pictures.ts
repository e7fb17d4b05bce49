/** The options that write a picture, or the data for one, beside the result. */
import { extname } from "node:path";
import { choice, type Option, outputFile, text, UsageError } from "./kinds.js";

function outputOfType(extension: string, describe: string): Option<string | undefined> {
  const option = outputFile(describe);
  return {
    ...option,
    read(found, label) {
      const path = option.read(found, label);
      if (path === undefined || extname(path).toLowerCase() === extension) return path;
      throw new UsageError(`${label} needs a file name that ends in ${extension}, not "${path}"`);
    },
  };
}

export const PLOT_OPTIONS = { plot: outputOfType(".svg", "Draw the result in this SVG file") };

export const FLUX_PICTURE_OPTIONS = {
  ...PLOT_OPTIONS,
  escher: outputOfType(".json", "Save the fluxes in this JSON file, as reaction data for Escher"),
  table: choice("The table of an ME model's solution that CSV, a workbook or a report holds", [
    "fluxes",
    "net",
    "proteome",
    "transcription",
    "biomass",
  ]),
  groups: text("A table of gene and group, for the figure of the proteome"),
};
