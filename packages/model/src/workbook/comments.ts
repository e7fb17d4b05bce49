/** The rows of a sheet that are no data. */
import { headingKey, type Line } from "../tables/cells.js";
import type { Sheet } from "./sheets.js";

const RAVEN_SHEET = /^(?:RXNS|METS|GENES|COMPS|MODEL)$/;

type Columns = Readonly<Record<string, readonly string[]>>;

/**
 * A row that begins with `#` is a comment. To RAVEN, so is one with anything in the first column, which it heads
 * with `#`. Those among these that could pass for data are `hidden`, for the user to hear of.
 */
export function withoutComments(sheet: Sheet, columns: Columns): { lines: Line[]; hidden: Line[] } {
  const isHeading = (keys: readonly string[]): ((cell: string) => boolean) => {
    const headings = new Set(keys.flatMap((key) => [key, ...columns[key]]).map(headingKey));
    return (cell) => headings.has(headingKey(cell));
  };
  const namesIds = isHeading(["id"]);
  const header = sheet.lines().find(({ cells }) => !/^#./s.test(cells[0]) && cells.some(namesIds));
  const lines = sheet.lines().filter((line) => line === header || !line.cells[0].startsWith("#"));
  if (!header) return { lines, hidden: [] };
  const [first] = header.cells;
  const isRaven = RAVEN_SHEET.test(sheet.name) && !isHeading(Object.keys(columns))(first);
  const body = lines.filter(({ number }) => number > header.number);
  // Elsewhere such a column may number the rows, and so it does if RAVEN's rule would leave none.
  const isStrict = isRaven && body.some(({ cells }) => cells[0] === "");
  const isMark = (cell: string): boolean => (isStrict ? cell !== "" : first === "#" && !/^\d*$/.test(cell));
  const marked = new Set(body.filter(({ cells }) => isMark(cells[0])));
  return {
    lines: lines.filter((line) => !marked.has(line)),
    hidden: [...marked].filter(({ cells }) => cells.length > 1),
  };
}
