import { InputError, looksLikeMps } from "@me/lp";
import type { Model } from "./core/model.js";
import { validateModel } from "./core/validate.js";
import { Warnings } from "./core/warnings.js";
import { decodeText } from "./files/decode.js";
import { looksLikeMat, looksLikeWorkbook, looksLikeYaml, refuseWebPage } from "./files/signatures.js";
import { unzip } from "./files/unzip.js";
import { withSettledRules } from "./genes/settle.js";
import { skipAnnotations } from "./json/skip-annotations.js";

export interface ReadOptions {
  /** The file's name: put before each message, and the id of a model that states none. */
  readonly name?: string;
  /** Hears each kind of guess once. By default they go to `console.warn`. */
  readonly onWarning?: (message: string) => void;
  /** Gives a mass balance to the boundary species that have an exchange reaction, so that its bounds count. */
  readonly balanceBoundary?: boolean;
  /** Lets the reader leave out annotations and notes, but for SBO terms, where that is faster. They are still checked. */
  readonly skipAnnotations?: boolean;
}

/** Reads a model in any format, which is told by content. Bad input throws an `InputError`. */
export async function readModel(
  source: Uint8Array | ArrayBuffer | string,
  options: ReadOptions = {},
): Promise<Model> {
  const { name, onWarning = console.warn, balanceBoundary = false } = options;
  if (options.skipAnnotations && typeof source !== "string") return readWithoutAnnotations(source, options);
  const located = (message: string): string => (name === undefined ? message : `${name}: ${message}`);
  const warnings = new Warnings();
  let model: Model;
  try {
    model = await readAnyFormat(
      source instanceof ArrayBuffer ? new Uint8Array(source) : source,
      warnings,
      balanceBoundary,
    );
    validateModel(model);
    model = withSettledRules(model, warnings);
  } catch (error) {
    throw error instanceof InputError ? new InputError(located(error.message), { cause: error }) : error;
  }
  for (const message of warnings.messages()) onWarning(located(message));
  return model.id === "" ? { ...model, id: stemOf(name ?? "model") } : model;
}

async function readWithoutAnnotations(
  source: Uint8Array | ArrayBuffer,
  options: ReadOptions,
): Promise<Model> {
  const plain = { ...options, skipAnnotations: false };
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  const cut = skipAnnotations(bytes);
  try {
    return await readModel(cut, plain);
  } catch (error) {
    if (!(error instanceof InputError) || cut.length === bytes.length) throw error;
    // Only the whole file gives the true line and column of the fault.
    return readModel(bytes, plain);
  }
}

/** Each reader is loaded only when its format is met. */
async function readAnyFormat(
  source: Uint8Array | string,
  warnings: Warnings,
  balance: boolean,
): Promise<Model> {
  const content = typeof source === "string" ? source.replace(/^\uFEFF/, "") : await unzip(source);
  if (typeof content !== "string" && looksLikeMat(content)) {
    return (await import("./mat/read.js")).readMat(content, warnings, balance);
  }
  if (typeof content !== "string" && looksLikeWorkbook(content)) {
    return (await import("./workbook/read.js")).readWorkbook(content, warnings, balance);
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
