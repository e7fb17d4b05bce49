/** A gene rule as the tree of elements that fbc writes. */
import { isItem, type XmlElement } from "../files/xml.js";
import type { Operator } from "../genes/rule.js";
import { faultAt, optional, required } from "./attributes.js";

/** A gene's SBML id, or an operator over two or more associations. */
export type Association = string | { readonly operator: Operator; readonly operands: readonly Association[] };

/** Undefined if the element names no gene. */
export function associationIn(element: XmlElement | undefined): Association | undefined {
  const [first, second] = element ? operandsOf(element) : [];
  if (element && second)
    throw faultAt(element, "a gene rule has two parts with no <and> or <or> to join them");
  return first;
}

function operandsOf(element: XmlElement): Association[] {
  return element.children.filter(isItem).flatMap((child): Association[] => {
    const { name } = child;
    if (name !== "and" && name !== "or")
      return [optional(child, "reference") ?? required(child, "geneProduct")];
    const operands = operandsOf(child);
    return operands.length > 1 ? [{ operator: name, operands }] : operands;
  });
}
