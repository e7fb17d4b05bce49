/** The values in SBML elements, with errors that name the line. */
import { InputError } from "@me/lp";
import type { Value } from "../core/model.js";
import { parseValue, quotient } from "../core/value.js";
import { childOf, type XmlElement } from "../files/xml.js";

export function faultAt({ line }: { readonly line: number }, cause: string): InputError {
  return new InputError(`Line ${line}: ${cause}.`);
}

/** Undefined if absent or blank. */
export function optional(element: XmlElement, name: string): string | undefined {
  return element.attributes.get(name)?.trim() || undefined;
}

export function required(element: XmlElement, name: string): string {
  const text = optional(element, name);
  if (text === undefined) throw faultAt(element, `<${element.name}> has no "${name}"`);
  return text;
}

/** Level 1 has names where later levels have ids. */
export function idOf(element: XmlElement): string {
  return optional(element, "id") ?? optional(element, "name") ?? required(element, "id");
}

export function flagOf(element: XmlElement, name: string, fallback: boolean): boolean {
  const text = optional(element, name)?.toLowerCase();
  if (text === undefined) return fallback;
  if (text === "true" || text === "1") return true;
  if (text === "false" || text === "0") return false;
  throw faultAt(element, `${name} is "${text}", and must be true or false`);
}

/** NaN is passed on, so that validation names the reaction in which it is used. */
export function numberOf(element: XmlElement, name: string): Value {
  const text = required(element, name);
  const value = parseValue(text) ?? (/^nan$/i.test(text) ? Number.NaN : undefined);
  if (value === undefined) throw faultAt(element, `the ${name} "${text}" is not a number`);
  return value;
}

/** The value of an element's MathML, if that is one number. */
export function constantOf(element: XmlElement): Value | undefined {
  return numberIn(childOf(childOf(element, "math"), "cn"));
}

/** The value of a <cn>. */
export function numberIn(number: XmlElement | undefined): Value | undefined {
  const [first = "", second = ""] = number?.text?.trim().split(/\s+/) ?? [];
  const type = number?.attributes.get("type");
  if (type === "e-notation") return parseValue(`${first}e${second}`);
  if (type !== "rational") return second === "" ? parseValue(first) : undefined;
  const [numerator, denominator] = [parseValue(first), parseValue(second)];
  return numerator === undefined || denominator === undefined ? undefined : quotient(numerator, denominator);
}
