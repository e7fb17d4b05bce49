import { availableParallelism } from "node:os";
import { extname } from "node:path";
import { isatty } from "node:tty";
import { DEFAULT_SETTINGS, InputError, type Limits, MINOS_SETTINGS, type SolverOptions } from "@me/lp";
import type { Model } from "@me/model";
import { printable, type Setting } from "@me/report";
import { type Format, formatOfPath } from "../options/format.js";
import {
  checkOutputs,
  isSameFile,
  isSpecial,
  STANDARD_INPUT,
  withFile,
  writeWhole,
} from "../system/files.js";
import { ProgressLine } from "../system/progress.js";
import { writeAll, writeStandardError, writeStandardOutput } from "../system/standard-streams.js";
import { Stop } from "../system/stop.js";
import type { AllArguments, Invocation } from "./invocation.js";

/** What reading an input needs of a session, and what a worker thread can stand in for. */
export type Listener = Pick<Session, "warn" | "note" | "protect" | "files">;

/** One run of a command: its common options, its limits, its files and its messages. */
export class Session {
  readonly command: string;
  readonly commandLine: string;
  readonly args: AllArguments;
  readonly format: Format;
  readonly digits: number | undefined;
  readonly threads: number;
  readonly solverOptions: SolverOptions;
  readonly stop: Stop;
  readonly progress: ProgressLine;
  readonly warnings: string[] = [];
  /** What the result is computed from, such as the edited model. Shards must agree on it. A function is called for it. */
  readonly subjects: unknown[] = [];
  /** Whether an input was refused while the rest of the work went on. */
  refusedInput = false;
  /** Whether the work has begun, so that a Ctrl-C has something to save. */
  isSolving = false;
  /** The texts of inputs that come with a request, by the names that stand for them. */
  readonly files?: ReadonlyMap<string, string>;
  /** Hears the library's result, which holds more than the command shows. */
  onFound?: (found: object, model: Model) => void;
  /** The files that were read, or will be. */
  readonly inputs = new Set<string>();
  private readonly outputs: readonly string[];
  private readonly endings: (() => void)[] = [];
  private readonly start = performance.now();

  constructor({ command, words, args, inputs, outputs }: Invocation, isInterrupted?: () => boolean) {
    this.command = command.name;
    this.commandLine = ["me", ...words.map(shellWord)].join(" ");
    this.args = args;
    this.format = chooseFormat(args);
    this.digits = args.digits;
    this.threads = args.threads ?? availableParallelism();
    const settings = args.settings === "minos" ? MINOS_SETTINGS : DEFAULT_SETTINGS;
    this.solverOptions = { precision: args.precision, settings };
    this.stop = new Stop(args.timeLimit, isInterrupted);
    this.progress = new ProgressLine(args.quiet);
    this.outputs = [...outputs.values()];
    // Any argument might name a file, and a clash must be found before the work.
    for (const path of inputs) this.refuseAsOutput(path);
    checkOutputs(outputs);
    const extension = extname(args.out ?? "").toLowerCase();
    if (!args.format && this.format === "table" && !["", ".txt", ".table"].includes(extension)) {
      this.warn(
        `${extension} is not a known format, so ${args.out} will be plain text; try .csv, .xlsx, .json or .html`,
      );
    }
  }

  /** Since the command began. */
  get seconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  /** What a presenter may know of the run. */
  get setting(): Setting {
    return { digits: this.digits, stopReason: this.stop.aborted ? this.stop.reason : undefined };
  }

  /** The file that the result will replace. Undefined if it goes to a stream. */
  get resultFile(): string | undefined {
    const { out = "-" } = this.args;
    return out === "-" || isSpecial(out) ? undefined : out;
  }

  /** The signal also holds the deadline, so the same limits serve any number of LPs. */
  limits(): Limits {
    this.isSolving = true;
    const left = Math.max(0, this.stop.deadline - Date.now()) / 1000;
    return {
      timeLimit: Number.isFinite(left) ? left : undefined,
      signal: this.stop,
      onProgress: (progress) => this.progress.solving(progress),
    };
  }

  atEnd(action: () => void): void {
    this.endings.push(action);
  }

  end(): void {
    this.progress.clear();
    for (const action of this.endings.splice(0)) action();
  }

  warn(message: string): void {
    if (this.warnings.includes(message)) return;
    this.warnings.push(message);
    this.note(`warning: ${message}`);
  }

  note(message: string): void {
    if (this.args.quiet) return;
    this.progress.clear();
    writeStandardError(`${printable(message)}\n`);
  }

  /** Reports one bad input among many. The run goes on, and ends as bad input does. */
  refuse(message: string): void {
    this.refusedInput = true;
    this.progress.clear();
    writeStandardError(`error: ${printable(message)}\n`);
  }

  /** Marks `path` as an input, which no output may replace. */
  protect(path: string): void {
    this.inputs.add(path);
    this.refuseAsOutput(path);
  }

  private refuseAsOutput(input: string): void {
    for (const output of this.outputs) refuseOverwrite(output, input);
  }

  /** Writes a file whole or not at all. `-` is standard output. */
  writeFile(path: string, data: string | Uint8Array): void {
    if (path === "-") {
      this.progress.clear();
      withFile("write", "standard output", () =>
        typeof data === "string" ? writeStandardOutput(data) : writeAll(1, data),
      );
      return;
    }
    for (const input of this.inputs) refuseOverwrite(path, input);
    writeWhole(path, data);
  }
}

function refuseOverwrite(output: string, input: string): void {
  if (isSameFile(output, input === "-" ? STANDARD_INPUT : input)) {
    throw new InputError(`cannot write ${output}: it is an input of this run; choose another name`);
  }
}

function chooseFormat({ format, out, shard, plot }: AllArguments): Format {
  if (shard && plot)
    throw new InputError("a shard holds only part of the picture: give --plot to `me merge`");
  const chosen = format ?? formatOfPath(out) ?? (shard ? "json" : "table");
  if (shard && chosen !== "json") {
    throw new InputError(`a shard is written as JSON: name it FILE.json, and ask \`me merge\` for ${chosen}`);
  }
  if (chosen === "xlsx" && (out ?? "-") === "-" && isatty(1)) {
    throw new InputError("a workbook is not text: name a file for it, as in --out result.xlsx");
  }
  return chosen;
}

function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
