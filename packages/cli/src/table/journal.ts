/** Keeps the finished rows of a run on disk until it is complete, so that `--resume` can go on from them. */
import { closeSync, openSync, readFileSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { InputError } from "@me/lp";
import type { Row } from "@me/report";
import type { Session } from "../session/session.js";
import { partialOf, RUN_MARK, statOf, withFile } from "../system/files.js";
import { errorCode, writeAll } from "../system/standard-streams.js";
import { differenceBetween, digestOf, type Identity } from "./identity.js";
import {
  AFRESH,
  type Entry,
  headerOf,
  lineOf,
  readSavedRun,
  type SavedRun,
  savedRunAt,
  type Writer,
} from "./journal-file.js";
import { isFinished, JournalPlaces, markFinished } from "./journal-places.js";

/** A run that ends sooner has little to lose, and is spared the digest of its model. */
const FIRST_WRITE_SECONDS = 1;
/** On average. So a slow row is saved at once, and quick ones many at a time. */
const WRITES_PER_SECOND = 50;

export class Journal {
  private readonly out?: string;
  private readonly places: JournalPlaces;
  private readonly rows: Entry["rows"][number][] = [];
  /** The journal of this very table, once it is found or made. No other is ever changed. */
  private own?: Pick<SavedRun, "path" | "header">;
  private descriptor?: number;
  /** The digest of the table that the last stop wrote. */
  private table?: string;
  private savedWarnings = 0;
  private writes = 0;
  private isInherited = false;
  private hasFailed = false;

  constructor(
    private readonly identityOfTable: () => Identity,
    private readonly session: Session,
  ) {
    this.out = session.resultFile;
    this.places = new JournalPlaces(this.out, session);
  }

  /** The rows of the earlier run. Refuses if there are only those of another model, or of other options. */
  resume(): Map<number, Row> {
    const known = new Map<number, Row>();
    const saved = withFile("read", this.place, () => this.inherit() ?? this.refuseOthers());
    for (const { rows, warnings, writer, table } of saved?.entries() ?? []) {
      for (const [task, row] of rows) known.set(task, row);
      for (const warning of warnings) this.session.warn(warning);
      if (writer) this.removePartial(writer);
      this.table = table ?? this.table;
    }
    if (!saved) this.session.note("There is no unfinished run to resume, so every row will be solved.");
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
    return this.own !== undefined && !this.hasFailed;
  }

  /** Whether the result's file is still the unfinished table that a stop wrote. */
  ownsTable(): boolean {
    return this.table !== undefined && this.table === this.digestOfTable();
  }

  /** Records that it is so now. */
  claimTable(): void {
    if (this.out) this.write({ table: this.digestOfTable() });
    this.close();
  }

  /** For a run whose reader has gone. A glance with `head` is no work to go on from, but it ends none either. */
  abandon(): void {
    if (this.session.args.resume || this.isInherited) this.keep();
    else this.remove();
  }

  /** For a run that is complete. */
  finish(): void {
    if (this.out && !this.own) this.attempt(() => this.inherit());
    const { out = "-" } = this.session.args;
    const isOnDisk = statOf(out === "-" ? 1 : out)?.isFile();
    // A pipe takes rows that its reader may never read, as `head` does.
    if (isOnDisk || !this.isInherited) this.remove();
    else if (this.keep()) this.attempt(() => this.own && markFinished(this.own.path));
  }

  private remove(): void {
    this.close();
    this.attempt(() => this.own && rmSync(this.own.path, { force: true }));
  }

  private identity(): Identity {
    const identity = this.identityOfTable();
    const { shard } = this.session.args;
    return shard
      ? { ...identity, options: { ...identity.options, shard: `${shard.index}/${shard.count}` } }
      : identity;
  }

  private get place(): string {
    return this.own?.path ?? (this.out ? `${this.out}.resume` : "the cache");
  }

  private inherit(): SavedRun | undefined {
    for (const path of this.places.existing()) {
      const saved = savedRunAt(path);
      if (!saved || differenceBetween(saved.identity, this.identity())) continue;
      this.own = { path, header: saved.header };
      this.isInherited = true;
      return saved;
    }
    return undefined;
  }

  private refuseOthers(): undefined {
    for (const path of this.places.existing().filter((other) => !isFinished(other))) {
      const saved = readSavedRun(path);
      if (![...saved.entries()].some(({ rows }) => rows.length > 0)) continue;
      const difference = differenceBetween(saved.identity, this.identity());
      throw new InputError(`cannot resume: the run in ${path} and this one ${difference}; ${AFRESH}`);
    }
  }

  private removePartial(writer: Writer): void {
    const { out } = this;
    if (!out || !/^\w+$/.test(writer.mark) || !isDead(writer)) return;
    withFile("write", out, () => rmSync(partialOf(out, writer.mark), { force: true }));
  }

  private digestOfTable(): string | undefined {
    const { out } = this;
    return out && statOf(out) ? withFile("read", out, () => digestOf(readFileSync(out))) : undefined;
  }

  private write(more?: Pick<Entry, "table">): void {
    const warnings = more ? [] : this.session.warnings.slice(this.savedWarnings);
    const writer =
      this.writes++ === 0 ? { host: hostname(), process: process.pid, mark: RUN_MARK } : undefined;
    const entry = { rows: this.rows.splice(0), warnings, writer, ...more };
    this.savedWarnings += warnings.length;
    this.attempt(() => {
      // A journal of the same table is added to, so that to forget `--resume` once loses nothing.
      const { path, header } = this.own ?? this.inherit() ?? this.create();
      this.descriptor ??= openSync(path, "a");
      // Another run of the same table may have completed it, and removed the file.
      if (!statOf(this.descriptor)?.size) writeAll(this.descriptor, header);
      writeAll(this.descriptor, lineOf(header, entry));
    });
  }

  private create(): Pick<SavedRun, "path" | "header"> {
    const header = headerOf(this.identity());
    const path = this.places.vacant(header);
    this.descriptor = openSync(path, "ax");
    this.own = { path, header };
    return this.own;
  }

  private close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  /** The result matters more than its journal, so the run goes on without. */
  private attempt(action: () => void): void {
    if (this.hasFailed) return;
    try {
      withFile("write", this.place, action);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.hasFailed = true;
      this.session.note(`This run cannot be resumed: ${error.message}`);
    }
  }
}

/** Of a process on another machine there is no telling. */
function isDead(writer: Writer): boolean {
  try {
    if (writer.host === hostname()) process.kill(writer.process, 0);
    return false;
  } catch (error) {
    return errorCode(error) === "ESRCH";
  }
}
