/** Output files: checked before the work, written whole or not at all, and never over an input. */
import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@me/lp";
import { errorCode, writeAll } from "./standard-streams.js";

/** Its descriptor, since Windows has no path for it. */
export const STANDARD_INPUT = 0;

/** Where a system names the open files of a process. /dev/stdout is a link to one of them. */
const OPEN_FILE = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d{1,9})$/;
const MOST_LINKS = 40;
/** Marks the unfinished files of this run, apart from those of others that share the disk. */
export const RUN_MARK = Math.random().toString(36).slice(2, 8);

const CAUSES = new Map([
  ["EBADF", "it is not open for writing"],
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

/** Where the bytes will land, through any links, but not through the name of an open file. */
function destinationOf(path: string): string {
  let next = path;
  for (let links = 0; links < MOST_LINKS; links++) {
    const place = join(realpathSync(dirname(next)), basename(next));
    if (OPEN_FILE.test(place) || !lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
    next = resolve(dirname(place), readlinkSync(place));
  }
  throw new InputError(`cannot write ${path}: its links lead in a circle`);
}

/** The descriptor of this run that leads there. To open the file anew would lose its place, and what `>>` keeps. */
function descriptorOf(path: string): number | undefined {
  const [, owner = process.pid, descriptor] = OPEN_FILE.exec(destinationOf(path)) ?? [];
  if (descriptor !== undefined && Number(owner) === process.pid) return Number(descriptor);
  return [1, 2].find((standard) => isSameFile(path, standard));
}

/** A device, a pipe or a file that is open already, such as /dev/stdout, takes the bytes directly. */
export function isSpecial(path: string): boolean {
  if (statOf(path)?.isFile() === false) return true;
  return withFile(
    "write",
    path,
    () => OPEN_FILE.test(destinationOf(path)) || descriptorOf(path) !== undefined,
  );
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
    // To open a named pipe would wait for its reader, and to close it would send that away.
    if (path === "-" || statOf(path)?.isFile() === false) continue;
    new OutputFile(path).discard();
    if (isSpecial(path)) continue;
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

/** The name under which the run with that mark writes `path`, until it is complete. */
export function partialOf(path: string, mark: string): string {
  return `${destinationOf(path)}.${mark}.partial`;
}

/** Grows under a temporary name, and takes its own only when complete. */
export class OutputFile {
  private readonly descriptor: number;
  private isBorrowed = false;
  private move?: { readonly from: string; readonly to: string };

  constructor(private readonly path: string) {
    this.descriptor = withFile("write", path, () =>
      isSpecial(path) ? this.openDirectly() : this.openPartial(),
    );
  }

  private openDirectly(): number {
    const descriptor = descriptorOf(this.path);
    if (descriptor === undefined) return openSync(this.path, statOf(this.path)?.isFile() ? "a" : "w");
    // It fails unless the descriptor is open for writing.
    writeSync(descriptor, "");
    this.isBorrowed = true;
    return descriptor;
  }

  private openPartial(): number {
    const { path } = this;
    const existing = statOf(path);
    if (existing) accessSync(path, constants.W_OK);
    this.move = { from: partialOf(path, RUN_MARK), to: destinationOf(path) };
    return openSync(this.move.from, "wx", existing && Number(existing.mode));
  }

  write(data: string | Uint8Array): void {
    withFile("write", this.path, () => writeAll(this.descriptor, data));
  }

  complete(): void {
    withFile("write", this.path, () => {
      if (!this.isBorrowed) closeSync(this.descriptor);
      if (this.move) renameSync(this.move.from, this.move.to);
    });
  }

  discard(): void {
    if (!this.isBorrowed) closeSync(this.descriptor);
    if (this.move) rmSync(this.move.from, { force: true });
  }
}
