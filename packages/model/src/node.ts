import { readFile } from "node:fs/promises";
import { InputError } from "@me/lp";
import type { Model } from "./model.js";
import { type ReadOptions, readModel } from "./read.js";

/** Reads the model in a file. Bad input, a missing file included, throws an `InputError`. */
export async function loadModel(path: string, options: ReadOptions = {}): Promise<Model> {
  const bytes = await readFile(path).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === "ENOENT" ? "there is no such file" : cause.message;
    throw new InputError(`Cannot read ${path}: ${reason}.`, { cause });
  });
  return readModel(bytes, { name: path, ...options });
}
