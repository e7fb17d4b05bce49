/** Measured essentiality, as a table of `gene` and `essential`. */
import { InputError } from "@me/lp";
import { atLine, readTable } from "./table.js";

const COLUMNS = {
  gene: ["gene id", "id", "ids", "locus", "locus tag", "reaction", "reaction id"],
  essential: ["essentiality", "is essential", "lethal", "observed"],
};

const YES = /^(true|yes|y|t|1|1[.,]0+|e|essential|lethal|wahr|vrai|verdadero)$/i;
const NO = /^(false|no|n|f|0|0[.,]0+|ne|(non|not)[- _]?essential|dispensable|viable|falsch|faux|falso)$/i;
const UNKNOWN = /^(|na|n\/a|#n\/a|nan|null|none|unknown|[-?])$/i;

/** Whether each gene is essential. One that was not measured is left out. Errors do not name the file. */
export function readObserved(
  text: string,
  onWarning: (message: string) => void = () => {},
): Map<string, boolean> {
  const isData = ([, word = ""]: readonly string[]): boolean => /^(true|false|yes|no|[01])$/i.test(word);
  const observed = new Map<string, boolean>();
  for (const row of readTable(
    text,
    { columns: COLUMNS, required: ["gene", "essential"], isData },
    onWarning,
  )) {
    const [id, word] = [row.text("gene"), row.text("essential")];
    if (UNKNOWN.test(word)) continue;
    const isEssential = YES.test(word);
    atLine(row, () => {
      if (!isEssential && !NO.test(word)) throw new InputError(`"${word}" is neither true nor false.`);
      if (id === "") throw new InputError("The row names no gene.");
      if (observed.get(id) === !isEssential)
        throw new InputError(`"${id}" is listed as both true and false.`);
    });
    observed.set(id, isEssential);
  }
  if (observed.size === 0) throw new InputError("The file holds no measurements.");
  return observed;
}
