import type { Result } from "@me/report";
import { jsonText, summaryText } from "@me/report";
import type { Session } from "../session/session.js";
import { escherText } from "./escher.js";
import type { RowStream } from "./row-stream.js";

/** Writes a finished result. `stream` holds its rows if they went out as they were solved. */
export async function writeResult(result: Result, session: Session, stream?: RowStream): Promise<void> {
  if (stream) stream.complete(result);
  else session.writeFile(session.args.out ?? "-", await resultText(result, session));
  const { plot, escher } = session.args;
  const attach = (path: string, text: string | undefined, lack: string): void => {
    if (text === undefined) session.warn(`${path} was not written: the result has ${lack}`);
    else session.writeFile(path, text);
  };
  if (plot) attach(plot, await figureOf(result, session), "nothing to draw");
  if (escher) attach(escher, escherText(result, session.digits), "no optimal fluxes");
}

async function figureOf(result: Result, session: Session): Promise<string | undefined> {
  const { drawResult } = await import("../figures/draw.js");
  return drawResult(result.command ?? session.command, result);
}

async function resultText(result: Result, session: Session): Promise<string> {
  const { format, digits, warnings } = session;
  switch (format) {
    case "table":
      return summaryText(result.summary, digits);
    case "json": {
      const seconds = result.fields.seconds ?? session.seconds;
      return `${jsonText({ ...result.fields, seconds, warnings }, digits)}\n`;
    }
    case "html": {
      const { reportPage } = await import("../report/page.js");
      return reportPage(result, session, await figureOf(result, session));
    }
    default: {
      const { delimitedText } = await import("./delimited.js");
      return delimitedText([result.table.columns, ...result.table.rows], format, digits);
    }
  }
}
