/** The groups in which a figure shows genes, as a table of `gene` and `group`. */
import { InputError } from "@me/lp";
import { atLine, readTable } from "./table.js";

const COLUMNS = {
  gene: ["gene id", "id", "locus", "locus tag"],
  group: ["category", "subsystem", "pathway", "sector", "function", "class"],
};

/** A gene with an empty group is left out. Errors do not name the file. */
export function readGroups(
  text: string,
  onWarning: (message: string) => void = () => {},
): Map<string, string> {
  const groups = new Map<string, string>();
  for (const row of readTable(text, { columns: COLUMNS, required: ["gene", "group"] }, onWarning)) {
    const [gene, group] = [row.text("gene"), row.text("group")];
    if (group === "") continue;
    atLine(row, () => {
      if (gene === "") throw new InputError("The row names no gene.");
      if ((groups.get(gene) ?? group) !== group) throw new InputError(`"${gene}" is in two groups.`);
    });
    groups.set(gene, group);
  }
  if (groups.size === 0) throw new InputError("The file puts no gene in a group.");
  return groups;
}
