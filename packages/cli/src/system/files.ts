/** Output files: checked before the work, written whole or not at all, and never over an input. */
import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "@me/lp";
import { errorCode, writeAll } from "./standard-streams.js";

/** Its descriptor, since Windows has no path for it. */
export const STANDARD_INPUT = 0;

const CAUSES = new Map([
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "a part of its path is not a folder"],
  ["ENAMETOOLONG", "its name is too long"],
  ["ENOSPC", "the disk is full"],
  ["EROFS", "the disk is read-only"],
]);

/** Runs `action`, and reports a failure of the file system as bad input that names `path`. */
export function withFile<Value>(verb: "read" | "write", path: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    const missing = verb === "read" ? "there is no such file" : "its folder does not exist";
    throw new InputError(
      `cannot ${verb} ${path}: ${code === "ENOENT" ? missing : (CAUSES.get(code) ?? code)}`,
    );
  }
}

/** Undefined for whatever is not there, or is no path at all. */
export function statOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Where the bytes will land, through any links. */
function destinationOf(path: string): string {
  return statOf(path)?.isFile() ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
}

/** A device or a pipe, such as /dev/null, takes the bytes directly. */
export function isSpecial(path: string): boolean {
  const stat = statOf(path);
  return stat !== undefined && !stat.isFile();
}

/** Whether a path leads to the same file as another path or a descriptor, by any spelling or link. */
export function isSameFile(first: string, second: string | number): boolean {
  const [one, other] = [statOf(first), statOf(second)];
  return one?.isFile() === true && one.dev === other?.dev && one.ino === other.ino;
}

/** Refuses outputs that could not be written, or that would replace one another. */
export function checkOutputs(outputs: ReadonlyMap<string, string>): void {
  const taken = new Map<string, string>();
  for (const [label, path] of outputs) {
    if (statOf(path)?.isDirectory() || /[\\/]$/.test(path)) {
      throw new InputError(`cannot write ${path}: it is a folder`);
    }
    if (path === "-" || isSpecial(path)) continue;
    new OutputFile(path).discard();
    const destination = destinationOf(path);
    if (taken.has(destination))
      throw new InputError(`${taken.get(destination)} and ${label} both name ${path}`);
    taken.set(destination, label);
  }
}

export function writeWhole(path: string, data: string | Uint8Array): void {
  const file = new OutputFile(path);
  try {
    file.write(data);
  } catch (error) {
    file.discard();
    throw error;
  }
  file.complete();
}

/** Removes the unfinished copies of `path` that killed runs have left. */
export function removeLeftovers(path: string): void {
  withFile("write", path, () => {
    const destination = destinationOf(path);
    const folder = dirname(destination);
    for (const name of readdirSync(folder)) {
      const original = /^(.*)\.[0-9a-z]{6}\.partial$/s.exec(name)?.[1];
      if (original === basename(destination)) rmSync(join(folder, name), { force: true });
    }
  });
}

/** Grows under a temporary name, and takes its own only when complete. */
export class OutputFile {
  private readonly descriptor: number;
  private readonly move?: { readonly from: string; readonly to: string };

  constructor(private readonly path: string) {
    if (!isSpecial(path)) {
      const to = withFile("write", path, () => destinationOf(path));
      // The suffix keeps apart the runs of different machines that share a disk.
      this.move = { from: `${to}.${Math.random().toString(36).slice(2, 8)}.partial`, to };
    }
    this.descriptor = withFile("write", path, () => {
      if (!this.move) return openSync(path, "w");
      const existing = statOf(path);
      if (existing) accessSync(path, constants.W_OK);
      return openSync(this.move.from, "wx", existing && Number(existing.mode));
    });
  }

  write(data: string | Uint8Array): void {
    withFile("write", this.path, () => writeAll(this.descriptor, data));
  }

  complete(): void {
    withFile("write", this.path, () => {
      closeSync(this.descriptor);
      if (this.move) renameSync(this.move.from, this.move.to);
    });
  }

  discard(): void {
    closeSync(this.descriptor);
    if (this.move) rmSync(this.move.from, { force: true });
  }
}
