import { basename } from "node:path";
import { counted, escherText, type Fact, figureOf, RENDERERS, type Result } from "@me/report";
import manifest from "../../../../package.json" with { type: "json" };
import type { Session } from "../session/session.js";
import { statOf } from "../system/files.js";
import type { RowStream } from "./row-stream.js";

interface Earlier {
  /** Holds the result's rows if they went out as they were solved. */
  readonly stream?: RowStream;
  /** Whether the file of `--out` is known to be an unfinished table of the same work. */
  readonly isSuperseded?: boolean;
}

/** Returns whether it was written: a stopped `--resume` never replaces what may be a finished table. */
export async function writeResult(given: Result, session: Session, earlier: Earlier = {}): Promise<boolean> {
  const { stream, isSuperseded } = earlier;
  const isStoppedAgain = session.args.resume && given.status === "limit" && session.stop.aborted;
  const file = isStoppedAgain && !isSuperseded && session.resultFile;
  if (file && statOf(file)?.size) {
    stream?.discard();
    session.warn(`${file} is left as it was, since it may be a finished table and this one is not`);
    return false;
  }
  const { out = "-", plot, escher, precision } = session.args;
  const { format, digits, warnings } = session;
  for (const warning of given.warnings ?? []) session.warn(warning);
  // Why there is no optimum goes to standard error too, unless the summary shows it there and then.
  const { explanation = [] } = given.fields as { explanation?: readonly string[] };
  if (format !== "table" || session.args.out !== undefined)
    for (const line of explanation) session.note(line);
  const seconds = Number(given.fields.seconds ?? session.seconds);
  const labels = { command: given.command ?? session.command, precision: given.precision ?? precision };
  const result = { ...given, ...labels, fields: { ...given.fields, precision: labels.precision, seconds } };
  if (stream) stream.complete(result);
  else {
    const options = { digits, warnings, title: titleOf(result, session), origin: originOf(seconds, session) };
    session.writeFile(out, await RENDERERS[format](result, options));
  }
  const attach = (path: string, text: string | undefined, lack: string): void => {
    if (text === undefined) session.warn(`${path} was not written: the result has ${lack}`);
    else session.writeFile(path, text);
  };
  if (plot) attach(plot, await figureOf(result), "nothing to draw");
  if (escher) attach(escher, escherText(result, digits), "no optimal fluxes");
  return true;
}

function titleOf(result: Result, { args, command }: Session): string {
  const source = args.model ?? args.file;
  return `me ${command === "merge" ? result.command : command}${typeof source === "string" ? `: ${basename(source)}` : ""}`;
}

function originOf(seconds: number, { commandLine, threads }: Session): Fact[] {
  const { versions, platform, arch } = process;
  return [
    ["Command", commandLine],
    ["Program", `ME Toolbox ${manifest.version} on Node ${versions.node}, ${platform} ${arch}`],
    ["Solving took", `${seconds.toFixed(2)} s, on at most ${counted(threads, "thread")}`],
  ];
}
