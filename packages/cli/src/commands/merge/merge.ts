import { DEFINITIONS } from "@me/analysis/definitions.generated";
import { InputError } from "@me/lp";
import { listSome } from "@me/model";
import { jsonText, loadPresenter, type Result } from "@me/report";
import { readText } from "../../input/read-input.js";
import type { Session } from "../../session/session.js";
import { decodeExactly } from "../../table/exact-json.js";
import { completed } from "../../table/identity.js";
import type { PartData } from "../../table/shard.js";
import { resultOf, warnOfGaps } from "../../table/table-result.js";
import { checkParts, type Part, parsePart } from "./parts.js";

const AGREED_DIGITS = 14;

export async function run(args: { readonly parts: readonly string[] }, session: Session): Promise<Result> {
  const found: Part[] = [];
  for (const path of args.parts) {
    found.push(parsePart(path, await readText(path, session)));
  }
  const parts = checkParts(found);
  const { command } = parts[0].header;
  if (!DEFINITIONS.some(({ name }) => name === command))
    throw new InputError(`${parts[0].path} comes from an unknown command`);
  const pieces = parts.map(({ header }) => decodeExactly(header.data) as PartData);
  for (const warning of pieces.flatMap(({ warnings }) => warnings)) session.warn(warning);
  if (pieces.some(({ fields }) => "wildType" in fields && !("objectiveKind" in fields))) {
    session.warn(
      "a shard is from an earlier version, which took some ME mutants that grow for dead, and forgot the genes of --delete; if either applies, run it again",
    );
  }
  // Each shard of an ME model may have searched for the growth rate itself, and ended elsewhere in the bracket.
  const starts = pieces.map(({ fields }) => jsonText({ ...fields, objectiveKind: undefined }, AGREED_DIGITS));
  const shared = new Set(starts.map((text) => text.replace(/\s+/g, " ")));
  if (shared.size > 1)
    session.warn(`the shards did not all start from one optimum: ${listSome([...shared], 2)}`);
  const [{ columns }] = pieces
    .map(({ table }) => table)
    .sort((one, other) => other.columns.length - one.columns.length);
  const solved = {
    table: {
      columns,
      rows: pieces.flatMap(({ table }) => table.rows.map((row) => completed(row, columns, session))),
    },
    fields: Object.assign({}, ...pieces.map(({ fields }) => fields), pieces[0].fields),
    left: 0,
    seconds: pieces.reduce((sum, { seconds }) => sum + seconds, 0),
  };
  const result = resultOf(solved, (await loadPresenter(command))?.conclude);
  warnOfGaps(solved, result, session);
  const precision = parts[0].header.options.precision === JSON.stringify("double") ? "double" : "quad";
  return { ...result, command, precision };
}
