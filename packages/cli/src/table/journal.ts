/** Keeps the finished rows of a run on disk until it is complete, so that `--resume` can go on from them. */
import { closeSync, mkdirSync, openSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@me/lp";
import type { Row } from "@me/report";
import type { Session } from "../session/session.js";
import { cacheFolder } from "../system/cache.js";
import { isSpecial, removeLeftovers, statOf, withFile, writeWhole } from "../system/files.js";
import { writeAll } from "../system/standard-streams.js";
import { differenceBetween, digestOf, type Identity } from "./identity.js";
import { type Entry, headerOf, lineOf, readSavedRun, type SavedRun } from "./journal-file.js";

/** A run that ends sooner has little to lose, and is spared the digest of its model. */
const FIRST_WRITE_SECONDS = 1;
/** On average. So a slow row is saved at once, and quick ones many at a time. */
const WRITES_PER_SECOND = 50;
/** No one sees the cache, so a run that is not resumed for 30 days is dropped from it. */
const CACHED_MILLISECONDS = 30 * 24 * 3600 * 1000;

export class Journal {
  /** The result's file, beside which the journal lies. Without one it lies in the cache. */
  private readonly out?: string;
  private readonly rows: Entry["rows"][number][] = [];
  private file?: { readonly descriptor: number; readonly header: string };
  private savedWarnings = 0;
  private writes = 0;
  private isUsed = false;
  private hasFailed = false;

  constructor(
    private readonly identityOfTable: () => Identity,
    private readonly session: Session,
  ) {
    const { out = "-" } = session.args;
    if (out !== "-" && !isSpecial(out)) this.out = out;
  }

  /** The rows of the earlier run. Refuses one that was of another model, or had other options. */
  resume(): Map<number, Row> {
    const known = new Map<number, Row>();
    const path = [this.path(), ...this.cachedSiblings()].find((candidate) => statOf(candidate));
    if (path === undefined) {
      this.session.note("There is no unfinished run to resume, so every row will be solved.");
      return known;
    }
    const saved = readSavedRun(path);
    const difference = differenceBetween(saved.identity, this.identity());
    if (difference) {
      throw new InputError(
        `cannot resume: the run in ${path} and this one ${difference}; leave out --resume to start afresh`,
      );
    }
    for (const { rows, warnings } of saved.entries()) {
      for (const [task, row] of rows) known.set(task, row);
      for (const warning of warnings) this.session.warn(warning);
    }
    this.isUsed = true;
    if (this.out) removeLeftovers(this.out);
    return known;
  }

  /** `seconds` count from the start of the table. */
  add(task: number, row: Row, seconds: number): void {
    this.rows.push([task, row]);
    if (seconds > FIRST_WRITE_SECONDS && this.writes < WRITES_PER_SECOND * seconds) this.write();
  }

  /** For a run that ends unfinished. Returns whether there is anything to resume from. */
  keep(): boolean {
    if (this.rows.length > 0) this.write();
    this.close();
    return this.isUsed && !this.hasFailed;
  }

  /** For a run that is complete. */
  remove(): void {
    this.close();
    if (this.out || this.isUsed) this.attempt(() => statOf(this.path())?.isFile() && rmSync(this.path()));
  }

  private identity(): Identity {
    const identity = this.identityOfTable();
    const { shard } = this.session.args;
    return shard
      ? { ...identity, options: { ...identity.options, shard: `${shard.index}/${shard.count}` } }
      : identity;
  }

  private path(): string {
    if (this.out) return `${this.out}.resume`;
    const name = `${this.family()}-${digestOf(headerOf(this.identity())).slice(0, 16)}.resume`;
    return join(cacheFolder(), "runs", name);
  }

  /** What runs have in common that a user would call the same command. */
  private family(): string {
    const { command, args } = this.session;
    return digestOf(JSON.stringify([process.cwd(), command, args.shard])).slice(0, 16);
  }

  private cachedRuns(): string[] {
    const folder = dirname(this.path());
    return this.out || !statOf(folder) ? [] : readdirSync(folder).map((name) => join(folder, name));
  }

  private cachedSiblings(): string[] {
    return this.cachedRuns().filter((path) => path.includes(this.family()));
  }

  private write(): void {
    const entry = { rows: this.rows.splice(0), warnings: this.session.warnings.slice(this.savedWarnings) };
    this.savedWarnings += entry.warnings.length;
    this.writes++;
    this.attempt(() => {
      this.file ??= this.open();
      writeAll(this.file.descriptor, lineOf(this.file.header, entry));
    });
  }

  /** A journal of the same table is added to, so that to forget `--resume` once loses nothing. */
  private open(): NonNullable<Journal["file"]> {
    const path = this.path();
    if (!this.out) mkdirSync(dirname(path), { recursive: true });
    for (const cached of this.cachedRuns()) {
      const age = Date.now() - Number(statOf(cached)?.mtimeMs);
      if (age > CACHED_MILLISECONDS && cached !== path) rmSync(cached, { force: true });
    }
    const saved = savedRunAt(path);
    const isSame = saved !== undefined && differenceBetween(saved.identity, this.identity()) === undefined;
    const header = isSame ? saved.header : headerOf(this.identity());
    if (!isSame) writeWhole(path, header);
    this.isUsed = true;
    return { descriptor: openSync(path, "a"), header };
  }

  private close(): void {
    if (this.file) closeSync(this.file.descriptor);
    this.file = undefined;
  }

  /** The result matters more than its journal, so the run goes on without. */
  private attempt(action: () => void): void {
    if (this.hasFailed) return;
    try {
      withFile("write", this.path(), action);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.hasFailed = true;
      this.session.note(`This run cannot be resumed: ${error.message}`);
    }
  }
}

function savedRunAt(path: string): SavedRun | undefined {
  try {
    return readSavedRun(path);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
