/** The pieces of XML that every kind of SBML element shares. */

import type { Described, Value } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";
import { escapeXml, FORBIDDEN } from "../files/xml.js";
import { referenceOf, splitNote, USUAL_QUALIFIER } from "./described.js";

/** An attribute without a value is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const RDF_NAMESPACES = {
  "xmlns:rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  "xmlns:bqbiol": "http://biomodels.net/biology-qualifiers/",
  "xmlns:bqmodel": "http://biomodels.net/model-qualifiers/",
};

const SBO_TERM = /^SBO:\d{7}$/;

/** Collects the lines of a document, and indents them. */
export class Markup {
  private readonly lines: string[] = ['<?xml version="1.0" encoding="UTF-8"?>'];
  private indent = "";

  constructor(private readonly warnings: Warnings) {}

  text(): string {
    return `${this.lines.join("\n")}\n`;
  }

  element(name: string, attributes: Attributes, content?: () => void): void {
    const opening = this.opening(name, attributes);
    const { indent } = this;
    const length = this.lines.push(`${opening}>`);
    this.indent += "  ";
    content?.();
    this.indent = indent;
    if (this.lines.length === length) this.lines[length - 1] = `${opening}/>`;
    else this.lines.push(`${indent}</${name}>`);
  }

  /** SBML allows no empty list. */
  list<Item>(name: string, items: readonly Item[], write: (item: Item, index: number) => void): void {
    if (items.length > 0) this.element(name, {}, () => items.forEach(write));
  }

  /** An element with the notes and the annotation of `item` before its content. `sid` is its SBML id. */
  described(name: string, item: Described, sid: string, attributes: Attributes, content?: () => void): void {
    const { term, addresses } = this.referencesOf(item);
    const metaid = addresses.size > 0 ? `meta_${sid}` : undefined;
    this.element(name, { metaid, sboTerm: term, ...attributes }, () => {
      this.notes(item);
      if (metaid) this.element("annotation", {}, () => this.references(metaid, addresses));
      content?.();
    });
  }

  private opening(name: string, attributes: Attributes): string {
    let opening = `${this.indent}<${name}`;
    for (const key in attributes) {
      const value = attributes[key];
      if (value !== undefined) opening += ` ${key}="${this.safe(String(value))}"`;
    }
    return opening;
  }

  private safe(text: string): string {
    if (/^[\w .:/#-]*$/.test(text)) return text;
    if (text.search(FORBIDDEN) >= 0) {
      this.warnings.add("XML cannot hold control characters, so they were replaced", text.slice(0, 40));
    }
    return escapeXml(text);
  }

  /** The addresses are by qualifier. */
  private referencesOf({ id, annotation = {}, sbml }: Described): {
    term?: string;
    addresses: Map<string, string[]>;
  } {
    let term: string | undefined;
    const addresses = new Map<string, string[]>();
    const add = (address: string, qualifiers: readonly string[] = [USUAL_QUALIFIER]): void => {
      for (const qualifier of qualifiers)
        addresses.set(qualifier, [...(addresses.get(qualifier) ?? []), address]);
    };
    for (const [database, identifiers] of Object.entries(annotation)) {
      for (const identifier of [identifiers].flat()) {
        const address = database === "url" ? identifier : `https://identifiers.org/${database}/${identifier}`;
        const isHeld = identifier.trim() !== "" && referenceOf(address)[0] === database;
        if (term === undefined && /^sbo$/i.test(database) && SBO_TERM.test(identifier)) term = identifier;
        else if (isHeld) add(address, sbml?.qualifiers?.[`${database}/${identifier}`]);
        else this.warnings.add("Annotations that make no identifiers.org address were left out", id);
      }
    }
    return { term, addresses };
  }

  private references(metaid: string, addresses: ReadonlyMap<string, readonly string[]>): void {
    const bag = (all: readonly string[]): void =>
      this.list("rdf:Bag", all, (address) => this.element("rdf:li", { "rdf:resource": address }));
    const { "xmlns:bqmodel": _, ...usual } = RDF_NAMESPACES;
    const isOfModel = [...addresses.keys()].some((qualifier) => qualifier.startsWith("bqmodel"));
    this.element("rdf:RDF", isOfModel ? RDF_NAMESPACES : usual, () =>
      this.element("rdf:Description", { "rdf:about": `#${metaid}` }, () => {
        for (const [qualifier, all] of addresses) this.element(qualifier, {}, () => bag(all));
      }),
    );
  }

  private notes({ id, notes = {}, sbml }: Described): void {
    // The file's own XHTML serves as long as no note that was read from it has changed.
    const read = new Map(Object.entries(sbml?.xhtml?.notes ?? {}));
    const isCurrent = [...read].every(([key, value]) => JSON.stringify(notes[key]) === JSON.stringify(value));
    const markup = isCurrent ? sbml?.xhtml?.markup : undefined;
    const entries = Object.entries(notes).filter(([key, value]) => {
      if (markup && read.has(key)) return false;
      const isHeld = splitNote(`${key}: `)[0] === key;
      if (!isHeld) this.warnings.add("Notes whose key is long or has a colon were left out", id);
      return isHeld && value !== undefined;
    });
    if (entries.length === 0 && !markup) return;
    this.element("notes", {}, () =>
      this.element("body", { xmlns: "http://www.w3.org/1999/xhtml" }, () => {
        if (markup) this.lines.push(this.indent + markup);
        for (const [key, value] of entries) this.paragraph(key, value);
      }),
    );
  }

  private paragraph(key: string, value: unknown): void {
    const isPlain = typeof value === "string" && value !== "" && value === value.trim();
    const text = this.safe(`${key}: ${isPlain ? value : JSON.stringify(value)}`);
    this.lines.push(`${this.opening("p", { class: isPlain ? undefined : "json" })}>${text}</p>`);
  }
}

export function numberText(value: Value): string {
  return String(value).replace("Infinity", "INF");
}
