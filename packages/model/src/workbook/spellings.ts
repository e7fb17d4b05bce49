/** The short spellings that RAVEN and the COBRA Toolbox allow in a workbook. */
import type { Model, Value } from "../core/model.js";
import { addTerm } from "../core/value.js";
import type { Warnings } from "../core/warnings.js";

const OPERATORS: Readonly<Record<string, string>> = { ",": " or ", ";": " or ", "+": " and ", ":": " and " };

/**
 * A rule in `and` and `or`. The Toolbox takes `a+b,c` for `a and b or c`, and RAVEN takes `a:b;c`. A colon is
 * common in ids, so it is an operator only between listed genes.
 */
export function spelledRule(text: string, listed: ReadonlySet<string>, onGuess: () => void): string {
  if (listed.has(text) || !/[,;+:]/.test(text)) return text;
  const isListed = (gene: string): boolean => gene === "" || listed.has(gene);
  const spelled = (piece: string): string => {
    if (Object.hasOwn(OPERATORS, piece)) return OPERATORS[piece];
    return isListed(piece) || !piece.split(":").every(isListed)
      ? piece
      : piece.replaceAll(":", OPERATORS[":"]);
  };
  const rule = text.replace(/[^\s()]+/g, (word) => {
    if (listed.has(word)) return word;
    if (/[,+]/.test(word) || (word.includes(";") && listed.size === 0)) onGuess();
    return word.replace(/[,;+]|[^,;+]+/g, spelled);
  });
  return rule === text ? text : rule.replace(/\s+/g, " ").trim();
}

/** To the Toolbox, `a` is `a[c]`. A workbook that has only the short spelling keeps it as the id. */
export function withOneCytosol(model: Model, warnings: Warnings): Model {
  const ids = new Set(model.metabolites.map(({ id }) => id));
  const short = new Set([...ids].filter((id) => ids.has(`${id}[c]`)));
  if (short.size === 0) return model;
  const reactions = model.reactions.map((reaction) => {
    const metabolites = new Map<string, Value>();
    for (const [id, amount] of reaction.metabolites) {
      if (short.has(id)) warnings.add("Metabolites without a compartment were taken for those in [c]", id);
      addTerm(metabolites, short.has(id) ? `${id}[c]` : id, amount);
    }
    return { ...reaction, metabolites };
  });
  return { ...model, reactions, metabolites: model.metabolites.filter(({ id }) => !short.has(id)) };
}
