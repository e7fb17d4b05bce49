/** Genes and rules: from gene products (fbc 2 and 3), the model's annotation (fbc 1) or notes. */

import type { Described, Gene } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";
import { childOf, findAll } from "../files/xml.js";
import { isOperand, isPlaceholder, wordsOf } from "../genes/tokens.js";
import { type Association, associationIn } from "./association.js";
import { required } from "./attributes.js";
import { takeNote } from "./described.js";
import type { SbmlDocument, SbmlReaction } from "./document.js";
import { decodeId, decodeIds } from "./ids.js";

/** Our note for a rule that cannot be written as a tree. */
export const RULE_NOTE = "GENE_RULE";
/** SBML has no place for this. COBRApy keeps a note through a round trip, and drops other tools' annotations. */
export const DELETED_NOTE = { key: "functional", value: "false" };
const OWN_NOTE = new RegExp(`^${RULE_NOTE}$`);
const LEGACY_NOTE = /^(?:gene|gpr)[ _]?(?:association|rule)$/i;

function withDeletion(gene: Described): Gene {
  if (gene.notes?.[DELETED_NOTE.key] !== DELETED_NOTE.value) return gene;
  return { ...gene, notes: takeNote(gene.notes, new RegExp(`^${DELETED_NOTE.key}$`))[1], deleted: true };
}

export class GeneReader {
  private readonly ids = new Map<string, string>();
  private readonly annotated = new Map<string, Association | undefined>();
  private readonly unlisted = new Set<string>();

  constructor(
    private readonly document: SbmlDocument,
    private readonly warnings: Warnings,
  ) {
    const sids = document.genes.map(({ id }) => id);
    for (const [sid, id] of decodeIds(sids, "G_", warnings)) this.ids.set(sid, this.fitForRules(id, sid));
    const annotation = childOf(document.model, "annotation");
    for (const element of findAll(annotation, "geneAssociation")) {
      this.annotated.set(required(element, "reaction"), associationIn(element));
    }
  }

  /** The rule, and the notes that are left if it came from them. */
  ruleOf({ association, described }: SbmlReaction): [rule: string | undefined, notes: Described["notes"]] {
    const tree = association ?? this.annotated.get(described.id);
    if (tree !== undefined) return [this.textOf(tree, false), described.notes];
    if (!described.notes) return [undefined, undefined];
    // Beside gene products, an old note may be out of date.
    if (this.document.genes.length > 0) return takeNote(described.notes, OWN_NOTE);
    const [text, notes] = takeNote(described.notes, LEGACY_NOTE);
    const rule = text?.replace(/\s+/g, " ").replace(/[^\s()&|]+/g, (word) => {
      const id = this.fitForRules(decodeId(word, "G_"), word);
      // A bar that the file escapes is part of the id.
      if (id.includes("|")) this.unlisted.add(id);
      return id;
    });
    return [rule, notes];
  }

  idFor(sid: string): string | undefined {
    return this.ids.get(sid);
  }

  /** The listed genes, then those that the rules read so far have shown to be whole ids. */
  genes(): Gene[] {
    const listed = this.document.genes.map((gene) =>
      withDeletion({ ...gene, id: this.ids.get(gene.id) ?? gene.id }),
    );
    for (const { id } of listed) this.unlisted.delete(id);
    return [...listed, ...Array.from(this.unlisted, (id) => ({ id }))];
  }

  private textOf(association: Association, isNested: boolean): string {
    if (typeof association === "string") return this.ids.get(association) ?? this.addUnlisted(association);
    const text = association.operands
      .map((operand) => this.textOf(operand, true))
      .join(` ${association.operator} `);
    return isNested ? `(${text})` : text;
  }

  private addUnlisted(sid: string): string {
    const id = this.fitForRules(decodeId(sid, "G_"), sid);
    if (isPlaceholder(id, this.ids)) return id;
    if (this.document.fbc > 1) this.warnings.add("Genes that only a rule names were added to the list", id);
    this.unlisted.add(id);
    return id;
  }

  /** A rule is text, in which a blank or a bracket would split the id. */
  private fitForRules(id: string, sid: string): string {
    if (id === sid || (wordsOf(id)[0] === id && isOperand(id))) return id;
    this.warnings.add("Gene ids that a rule could not hold were kept as the file spells them", sid);
    return sid;
  }
}
