import { InputError } from "@me/lp";
import { readTable } from "@me/model/tables";

const COLUMNS = { reaction: ["reaction id", "id"], cost: ["penalty", "weight"] };

export function readCosts(text: string, warn: (message: string) => void): Map<string, number> {
  const costs = new Map<string, number>();
  for (const row of readTable(text, { columns: COLUMNS, required: ["reaction", "cost"] }, warn)) {
    const [id, cost] = [row.text("reaction"), row.number("cost")];
    if (cost === undefined) throw new InputError(`Line ${row.line}: "${id}" has no cost.`);
    if (costs.has(id)) throw new InputError(`Line ${row.line}: "${id}" is listed twice.`);
    costs.set(id, Number(cost));
  }
  return costs;
}
