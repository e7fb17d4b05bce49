/** Where journals lie: beside the result's file, or else in the cache. Several runs may share either place. */
import { mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Session } from "../session/session.js";
import { cacheFolder } from "../system/cache.js";
import { statOf } from "../system/files.js";
import { digestOf } from "./identity.js";

/** No one sees the cache, so a run that is not resumed for 30 days is dropped from it. */
const CACHED_MILLISECONDS = 30 * 24 * 3600 * 1000;
const ENDING = /^([.-][0-9a-f]{16})?\.(resume|finished)$/;

const shortDigest = (text: string): string => digestOf(text).slice(0, 16);
const namesIn = (folder: string): string[] => (statOf(folder) ? readdirSync(folder).sort() : []);

export const isFinished = (path: string): boolean => path.endsWith(".finished");

export function markFinished(path: string): void {
  renameSync(path, path.replace(/\.resume$/, ".finished"));
}

export class JournalPlaces {
  /** What the paths have in common, for runs that a user would call the same command. */
  private readonly stem: string;

  constructor(
    private readonly out: string | undefined,
    { command, args }: Session,
  ) {
    this.stem =
      out ?? join(cacheFolder(), "runs", shortDigest(JSON.stringify([process.cwd(), command, args.shard])));
  }

  existing(): string[] {
    const start = basename(this.stem);
    return namesIn(dirname(this.stem))
      .filter((name) => name.startsWith(start) && ENDING.test(name.slice(start.length)))
      .map((name) => this.stem + name.slice(start.length));
  }

  /** A path that no other run has. */
  vacant(header: string): string {
    const plain = `${this.stem}.resume`;
    if (this.out) return statOf(plain) ? `${this.stem}.${shortDigest(header)}.resume` : plain;
    const folder = dirname(this.stem);
    mkdirSync(folder, { recursive: true });
    for (const cached of namesIn(folder).map((name) => join(folder, name))) {
      if (Date.now() - Number(statOf(cached)?.mtimeMs) > CACHED_MILLISECONDS) rmSync(cached, { force: true });
    }
    return `${this.stem}-${shortDigest(header)}.resume`;
  }
}
