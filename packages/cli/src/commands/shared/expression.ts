/** What `growth` and `fba` add for an ME model: net fluxes, the proteome, transcription and biomass. */
import { summarizeExpression } from "@me/analysis";
import { InputError, type Quad } from "@me/lp";
import type { Model } from "@me/model";
import type { Result } from "@me/report";
import { expressionFields, expressionSections, expressionTable } from "@me/report/results/expression";
import { inContext } from "../../input/in-context.js";
import { readText } from "../../input/read-input.js";
import type { Session } from "../../session/session.js";

export type Extend = (result: Result, mu?: Quad) => Result;

/** Reads and checks the options before the work, and returns what adds to its result. */
export async function prepareExpression(model: Model, session: Session): Promise<Extend> {
  const { table, groups: file } = session.args;
  const groups = file === undefined ? undefined : await readGroupFile(file, model, session);
  return (result, mu) => {
    const { fluxes } = result.fields;
    const isSolved = result.status === "optimal" && fluxes instanceof Map;
    const summary = summarizeExpression(model, isSolved ? fluxes : new Map(), { mu: mu ?? 1, groups });
    const chosen = table === undefined || table === "fluxes" ? undefined : expressionTable(summary, table);
    if (!isSolved) return chosen ? { ...result, table: { columns: chosen.columns, rows: [] } } : result;
    if (chosen?.rows.length === 0)
      session.warn(`--table ${table} is empty: the model names no such reactions`);
    const raw = table === "fluxes" ? { columns: ["reaction", "flux"], rows: [...fluxes] } : result.table;
    return {
      ...result,
      fields: { ...result.fields, ...expressionFields(summary) },
      table: chosen ?? raw,
      summary: [...result.summary, ...expressionSections(summary)],
    };
  };
}

async function readGroupFile(file: string, model: Model, session: Session): Promise<Map<string, string>> {
  const text = await readText(file, session);
  const { readGroups } = await import("@me/model/tables");
  const groups = inContext(file, () => readGroups(text, (message) => session.warn(`${file}: ${message}`)));
  if (model.reactions.some(({ id }) => groups.has(id.replace(/^translation_/, "")))) return groups;
  throw new InputError(`${file}: none of its genes is translated in the model`);
}
