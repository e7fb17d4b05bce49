import { InputError, looksLikeMps } from "@me/lp";
import type { Model } from "./core/model.js";
import { validateModel } from "./core/validate.js";
import { Warnings } from "./core/warnings.js";
import { decodeText } from "./files/decode.js";
import { looksLikeMat, looksLikeWorkbook, looksLikeYaml, refuseWebPage } from "./files/signatures.js";
import { unzip } from "./files/unzip.js";
import { withSettledRules } from "./genes/settle.js";

const OPEN_BRACE = 0x7b;

export interface ReadOptions {
  /** The file's name: put before each message, and the id of a model that states none. */
  readonly name?: string;
  /** Hears each kind of guess once. By default they go to `console.warn`. */
  readonly onWarning?: (message: string) => void;
  /** Gives a mass balance to the boundary species that have an exchange reaction, so that its bounds count. */
  readonly balanceBoundary?: boolean;
  /** Lets the reader leave out the annotations and notes that bear on no analysis. They are still checked. */
  readonly skipAnnotations?: boolean;
}

/** Reads a model in any format, which is told by content. Bad input throws an `InputError`. */
export async function readModel(
  source: Uint8Array | ArrayBuffer | string,
  options: ReadOptions = {},
): Promise<Model> {
  const { name, onWarning = console.warn } = options;
  const located = (message: string): string => (name === undefined ? message : `${name}: ${message}`);
  const warnings = new Warnings();
  let model: Model;
  try {
    model = await readAnyFormat(
      source instanceof ArrayBuffer ? new Uint8Array(source) : source,
      warnings,
      options,
    );
    validateModel(model);
    model = withSettledRules(model, warnings);
  } catch (error) {
    throw error instanceof InputError ? new InputError(located(error.message), { cause: error }) : error;
  }
  for (const message of warnings.messages()) onWarning(located(message));
  return model.id === "" ? { ...model, id: stemOf(name ?? "model") } : model;
}

/** Each reader is loaded only when its format is met. */
async function readAnyFormat(
  source: Uint8Array | string,
  warnings: Warnings,
  { balanceBoundary: balance = false, skipAnnotations = false }: ReadOptions,
): Promise<Model> {
  const content = typeof source === "string" ? source.replace(/^\uFEFF/, "") : await unzip(source);
  if (typeof content !== "string" && looksLikeMat(content)) {
    return (await import("./mat/read.js")).readMat(content, warnings, balance);
  }
  if (typeof content !== "string" && looksLikeWorkbook(content)) {
    return (await import("./workbook/read.js")).readWorkbook(content, warnings, balance);
  }
  if (typeof content !== "string" && content[0] === OPEN_BRACE) {
    const { modelOfDocument, scanJson } = await import("./json/read.js");
    const document = scanJson(content, skipAnnotations);
    if (document) return modelOfDocument(document, "JSON", warnings);
  }
  const text =
    typeof content === "string" ? content : decodeText(content, (message) => warnings.add(message));
  const first = /\S/.exec(text)?.[0];
  if (first === undefined) throw new InputError("The file is empty.");
  if (first === "{" || first === "[") return (await import("./json/read.js")).readJson(text, warnings);
  refuseWebPage(text);
  if (first === "<") return (await import("./sbml/read.js")).readSbml(text, warnings, balance);
  if (looksLikeMps(text)) return (await import("./mps/read.js")).readMpsModel(text, warnings);
  if (looksLikeYaml(text)) return (await import("./yaml/read.js")).readYaml(text, warnings);
  throw new InputError(
    "This is not a model in a known format: COBRA JSON, SBML, YAML, MAT, a workbook or MPS.",
  );
}

/** `iJO1366` for `models/iJO1366.json.gz`. */
function stemOf(path: string): string {
  return (
    path.replace(/^.*[\\/]/, "").replace(/(\.(json|xml|sbml|mat|mps|ya?ml|xlsx))?(\.gz)?$/i, "") || "model"
  );
}
