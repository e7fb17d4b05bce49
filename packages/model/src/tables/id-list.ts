import { InputError } from "@me/lp";
import { unknownId } from "../core/lookup.js";
import type { Described } from "../core/model.js";
import { type Grid, gridsOf, headingKey, type Line } from "./cells.js";

interface Entry {
  readonly line: number;
  readonly id: string;
}

interface Reading {
  readonly entries: readonly Entry[];
  /** Lines at the top that were passed over on a guess. */
  readonly title: readonly Line[];
}

const HEADINGS = {
  reaction: ["reaction", "reactions", "reactionid", "rxn", "rxns", "rxnid", "abbreviation"],
  gene: ["gene", "genes", "geneid", "locustag", "locus"],
};
const COMMON_HEADINGS = ["id", "ids", "biggid", "identifier"];

/**
 * The distinct ids in a list, or in the id column of a table, in order. One that is not among `known` is an
 * error that names its line.
 */
export function readIdList(
  text: string,
  kind: "reaction" | "gene",
  known: readonly Described[],
  onWarning: (message: string) => void,
): string[] {
  const ids = new Set(known.map(({ id }) => id));
  const headings = [...HEADINGS[kind], ...COMMON_HEADINGS];
  const readings = Array.from(gridsOf(text), (grid) => idColumn(grid, headings, ids) ?? plainList(grid, ids));
  const found = ({ entries }: Reading): number => entries.filter(({ id }) => ids.has(id)).length;
  // Where no way of cutting gives only known ids, the one with the most shows the true mistake.
  const { entries, title } =
    readings.find((reading) => found(reading) === Math.max(reading.entries.length, 1)) ??
    readings.reduce((best, reading) => (found(reading) > found(best) ? reading : best));
  if (entries.length === 0) throw new InputError(`The file lists no ${kind}s.`);
  const wrong = entries.find(({ id }) => !ids.has(id));
  if (wrong) throw new InputError(`Line ${wrong.line}: ${unknownId(kind, wrong.id, known).message}`);
  for (const { number } of title) onWarning(`Line ${number} names no ${kind}, and was taken as a title`);
  return [...new Set(entries.map(({ id }) => id))];
}

function idColumn(
  { lines }: Grid,
  headings: readonly string[],
  ids: ReadonlySet<string>,
): Reading | undefined {
  const firstId = lines.findIndex(({ cells }) => cells.some((cell) => ids.has(cell)));
  // The last one, because a title too may begin with the word "Reactions".
  for (let index = firstId < 0 ? 0 : firstId - 1; index >= 0 && index < lines.length; index--) {
    const keys = lines[index].cells.map(headingKey);
    const columns = headings.map((heading) => keys.indexOf(heading)).filter((column) => column >= 0);
    const column = columns.find((candidate) => ids.has(lines[firstId]?.cells[candidate])) ?? columns[0];
    if (column === undefined) continue;
    const rows = lines
      .slice(index + 1)
      .filter(({ cells }) => headingKey(cells[column] ?? "") !== keys[column]);
    return {
      entries: rows.flatMap(({ number, cells }) => entriesIn(cells[column] ?? "", number, ids)),
      title: [],
    };
  }
  return undefined;
}

/** A single unknown word at the top is a mistyped id, not a title. */
function plainList({ lines, separator }: Grid, ids: ReadonlySet<string>): Reading {
  const isTitle = ({ cells }: Line): boolean => {
    const words = cells
      .join(" ")
      .trim()
      .split(/[\s,;]+/);
    return words.length > 1 && ![...cells, ...words].some((word) => ids.has(word));
  };
  const start = Math.max(
    0,
    lines.findIndex((line) => !isTitle(line)),
  );
  const body = lines.slice(start);
  // Names or remarks may stand beside a column of ids, but a lone line is a list from end to end.
  const columns = [
    ...new Set(body.flatMap(({ cells }) => [...cells.keys()].filter((column) => ids.has(cells[column])))),
  ];
  const width = body[0]?.cells.length;
  const isTable =
    columns.length === 1 &&
    body.length > 1 &&
    separator !== " " &&
    body.every(({ cells }) => cells.length === width);
  const entries = body.flatMap(({ number, cells }) =>
    (isTable ? [cells[columns[0]]] : cells).flatMap((cell) => entriesIn(cell, number, ids)),
  );
  return { entries, title: lines.slice(0, start) };
}

/** A cell holds one id or, like those that `me knockout --pairs` writes, several. */
function entriesIn(cell: string, line: number, ids: ReadonlySet<string>): Entry[] {
  const words = cell
    .replace(/\s#.*/, "")
    .split(/[\s,;]+/)
    .filter((word) => word !== "");
  const isList = !ids.has(cell) && (words.length === 0 || words.some((word) => ids.has(word)));
  return (isList ? words : [cell]).map((id) => ({ line, id }));
}
