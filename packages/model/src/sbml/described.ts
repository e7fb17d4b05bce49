/** Names, annotations and notes, read as COBRApy reads them. */
import { gatherAnnotation } from "../core/annotation.js";
import type { Annotation, Described, SbmlDetails } from "../core/model.js";
import { MAX_DEPTH } from "../files/limits.js";
import { childOf, findAll, type XmlElement } from "../files/xml.js";
import { idOf, optional } from "./attributes.js";

const IDENTIFIERS_ORG = /^https?:\/\/identifiers\.org\/([^:/]+)([:/])(.+)$/s;
const FIELD_NOTE =
  /<p>\s*(formula|charge|subsystem|functional(?=: false<)|(?:gene|gpr)[ _]?(?:association|rule))\s*:[^<]*<\/p>/gi;
const MIRIAM = /^urn:miriam:([^:]+):(.+)$/;

/** The id is still the file's. */
export function describedOf(element: XmlElement, id: string = idOf(element)): Described {
  const name = element.attributes.get("name") || undefined;
  const annotation = childOf(element, "annotation");
  const references = referencesIn(annotation);
  const page = childOf(element, "notes");
  const notes = notesOf(page, annotation);
  const qualifiers = qualifiersOf(references);
  const xhtml = page?.markup && !isKeyed(page) ? xhtmlOf(page.markup, notes) : undefined;
  const sbml = qualifiers || xhtml ? { qualifiers, xhtml } : undefined;
  return { id, name, annotation: annotationOf(optional(element, "sboTerm"), references), notes, sbml };
}

export const USUAL_QUALIFIER = "bqbiol:is";

interface Reference {
  readonly pair: [database: string, identifier: string];
  readonly qualifier: string;
}

function referencesIn(annotation: XmlElement | undefined): Reference[] {
  return findAll(childOf(annotation, "RDF"), "li").flatMap((item) => {
    const address = optional(item, "resource");
    const { name = "is", tag = "" } = item.parent?.parent ?? {};
    const qualifier = `${/model.*:|^bqm/.test(tag) ? "bqmodel" : "bqbiol"}:${name}`;
    return address === undefined ? [] : { pair: referenceOf(address), qualifier };
  });
}

function qualifiersOf(references: readonly Reference[]): SbmlDetails["qualifiers"] {
  if (references.every(({ qualifier }) => qualifier === USUAL_QUALIFIER)) return undefined;
  const all = new Map<string, Set<string>>();
  for (const { pair, qualifier } of references)
    all.set(pair.join("/"), (all.get(pair.join("/")) ?? new Set<string>()).add(qualifier));
  const entries = Array.from(all, ([key, qualifiers]) => [key, [...qualifiers]] as const);
  return Object.fromEntries(entries.filter(([, qualifiers]) => qualifiers.join() !== USUAL_QUALIFIER));
}

/** Without the paragraphs that have a field of their own, which an edit would leave out of date. */
function xhtmlOf(page: string, all: Described["notes"]): SbmlDetails["xhtml"] {
  const notes = { ...all };
  const markup = page.replace(FIELD_NOTE, (_, key) => {
    delete notes[key];
    return "";
  });
  return { markup: markup.trim(), notes };
}

/** Whether notes are only paragraphs `KEY: value`, each key once, so that the model's notes tell all of them. */
function isKeyed(page: XmlElement): boolean {
  const paragraphs = findAll(page, "p");
  const keys = paragraphs.flatMap(({ text = "" }) =>
    splitNote(text)[1] === text.trim() ? [] : splitNote(text)[0],
  );
  return (
    new Set(keys).size === paragraphs.length &&
    !/\S/.test(page.markup?.replace(/<p(?: class="json")?>[^<]*<\/p>/g, "") ?? "")
  );
}

function annotationOf(term: string | undefined, references: readonly Reference[]): Annotation | undefined {
  const pairs = references.map(({ pair }) => pair);
  if (term !== undefined) pairs.unshift(["sbo", term]);
  return pairs.length > 0 ? gatherAnnotation(pairs) : undefined;
}

/** The database and the identifier that an address stands for. */
export function referenceOf(address: string): [database: string, identifier: string] {
  const [, database, separator, identifier] = IDENTIFIERS_ORG.exec(address) ?? [];
  if (database !== undefined) {
    const isPartOfIdentifier = separator === ":" && database === database.toUpperCase();
    return isPartOfIdentifier
      ? [database.toLowerCase(), `${database}:${identifier}`]
      : [database, identifier];
  }
  const urn = MIRIAM.exec(address);
  return urn ? [urn[1].replace(/^obo\./, ""), urn[2].replace(/%3A/gi, ":")] : ["url", address];
}

/** Each paragraph `KEY: value` is a note. Other text is gathered under "text". */
function notesOf(notes: XmlElement | undefined, annotation: XmlElement | undefined): Described["notes"] {
  if (notes === undefined && annotation === undefined) return undefined;
  const entries = new Map<string, unknown>();
  const add = (key: string, value: string): void => {
    if (value !== "") entries.set(key, entries.has(key) ? `${entries.get(key)}\n${value}` : value);
  };
  const paragraphs = findAll(notes, "p");
  const addLine = (line: string): void => add(...splitNote(line));
  if (paragraphs.length === 0) notes?.text?.split("\n").forEach(addLine);
  for (const { text = "", attributes, children } of paragraphs) {
    const entry = attributes.get("class") === "json" ? jsonNote(text) : undefined;
    if (entry) entries.set(...entry);
    else if (children.some(({ name }) => name === "br")) text.split("\n").forEach(addLine);
    else addLine(text);
  }
  for (const pair of findAll(annotation, "keyValuePair")) {
    add(optional(pair, "key") ?? "text", optional(pair, "value") ?? "");
  }
  return entries.size > 0 ? Object.fromEntries(entries) : undefined;
}

export function splitNote(text: string): [key: string, value: string] {
  const colon = text.indexOf(":");
  const key = text.slice(0, Math.max(colon, 0)).trim();
  const isKey = key !== "" && key.length <= 60 && !key.includes("\n") && !text.startsWith("//", colon + 1);
  return isKey ? [key, text.slice(colon + 1).trim()] : ["text", text.trim()];
}

/** We write a note that is no plain text as JSON. */
function jsonNote(text: string): [key: string, value: unknown] | undefined {
  const [key, value] = splitNote(text);
  if (value.split(/[[{]/, MAX_DEPTH).length === MAX_DEPTH) return undefined;
  try {
    return [key, JSON.parse(value)];
  } catch {
    return undefined;
  }
}

/** Splits off the note that holds what has a field of its own, such as a formula. */
export function takeNote(
  notes: Described["notes"],
  key: RegExp,
): [text: string | undefined, rest: Described["notes"]] {
  const entries = Object.entries(notes ?? {});
  const found = entries.find(([name, value]) => key.test(name) && typeof value === "string");
  if (!found) return [undefined, notes];
  const rest = entries.filter((entry) => entry !== found);
  return [String(found[1]), rest.length > 0 ? Object.fromEntries(rest) : undefined];
}
