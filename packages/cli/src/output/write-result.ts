import type { Result } from "../result.js";
import type { Session } from "../session.js";
import { jsonText } from "./json.js";
import type { RowStream } from "./row-stream.js";
import { summaryText } from "./text.js";

/** Writes a finished result. `stream` holds its rows if they went out as they were solved. */
export async function writeResult(result: Result, session: Session, stream?: RowStream): Promise<void> {
  if (stream) stream.complete(result);
  else session.writeFile(session.args.out ?? "-", await resultText(result, session));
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
    default: {
      const { delimitedText } = await import("./delimited.js");
      return delimitedText([result.table.columns, ...result.table.rows], format, digits);
    }
  }
}
