import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "@me/lp";
import { MODEL_EXTENSION } from "../../output/model-file.js";
import { statOf, withFile } from "../../system/files.js";

export interface Source {
  readonly path: string;
  /** What the table calls it. */
  readonly label: string;
  /** Whether it was found in a folder, where other files may lie among the models. */
  readonly found: boolean;
}

/** The files that the arguments stand for, a folder's in the order of their names. */
export function listSources(names: readonly string[]): Source[] {
  const sources = names.flatMap((name) =>
    statOf(name)?.isDirectory() ? filesIn(name).map((path) => sourceOf(path, true)) : [sourceOf(name, false)],
  );
  const labels = sources.map(({ label }) => label);
  const isShared = (label: string): boolean => labels.indexOf(label) !== labels.lastIndexOf(label);
  return sources.map((source) => (isShared(source.label) ? { ...source, label: source.path } : source));
}

function sourceOf(path: string, found: boolean): Source {
  return { path, found, label: basename(path.replace(/^bigg:/, "")).replace(MODEL_EXTENSION, "") };
}

function filesIn(folder: string): string[] {
  const paths = withFile("read", folder, () => readdirSync(folder))
    .filter((name) => MODEL_EXTENSION.test(name) && !name.startsWith("."))
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => !statOf(path)?.isDirectory());
  if (paths.length === 0)
    throw new InputError(`${folder} holds no .json, .xml, .sbml, .mat, .mps, .yml, .yaml or .xlsx file`);
  return paths;
}
