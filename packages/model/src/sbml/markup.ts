/** The pieces of XML that every kind of SBML element shares. */
import type { Described, Value } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";
import { referenceOf, splitNote } from "./described.js";

/** An attribute without a value is left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const RDF_NAMESPACES = {
  "xmlns:rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  "xmlns:bqbiol": "http://biomodels.net/biology-qualifiers/",
};
const SBO_TERM = /^SBO:\d{7}$/;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Control characters, halves of surrogate pairs and two more, which XML 1.0 forbids even as references. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escaped(text: string): string {
  return text
    .replace(FORBIDDEN, "\ufffd")
    .replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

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
    const metaid = addresses.length > 0 ? `meta_${sid}` : undefined;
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
    return escaped(text);
  }

  private referencesOf({ id, annotation = {} }: Described): { term?: string; addresses: string[] } {
    let term: string | undefined;
    const addresses: string[] = [];
    for (const [database, identifiers] of Object.entries(annotation)) {
      for (const identifier of [identifiers].flat()) {
        const address = database === "url" ? identifier : `https://identifiers.org/${database}/${identifier}`;
        const isHeld = identifier.trim() !== "" && referenceOf(address)[0] === database;
        if (term === undefined && /^sbo$/i.test(database) && SBO_TERM.test(identifier)) term = identifier;
        else if (isHeld) addresses.push(address);
        else this.warnings.add("Annotations that make no identifiers.org address were left out", id);
      }
    }
    return { term, addresses };
  }

  private references(metaid: string, addresses: readonly string[]): void {
    const bag = (): void =>
      this.list("rdf:Bag", addresses, (address) => this.element("rdf:li", { "rdf:resource": address }));
    this.element("rdf:RDF", RDF_NAMESPACES, () =>
      this.element("rdf:Description", { "rdf:about": `#${metaid}` }, () =>
        this.element("bqbiol:is", {}, bag),
      ),
    );
  }

  private notes({ id, notes = {} }: Described): void {
    const entries = Object.entries(notes).filter(([key, value]) => {
      const isHeld = splitNote(`${key}: `)[0] === key;
      if (!isHeld) this.warnings.add("Notes whose key is long or has a colon were left out", id);
      return isHeld && value !== undefined;
    });
    if (entries.length === 0) return;
    this.element("notes", {}, () =>
      this.element("body", { xmlns: "http://www.w3.org/1999/xhtml" }, () => {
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
