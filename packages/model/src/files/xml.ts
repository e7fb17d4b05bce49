/** XML in pieces: each element is offered as it closes, so that a large file is never a whole tree. */
import { InputError } from "@me/lp";
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { MAX_ITEMS, MAX_XML_DEPTH } from "./limits.js";

export interface XmlElement {
  /** Names have no namespace prefix, since files choose their prefixes freely. */
  readonly name: string;
  /** The name with its prefix. */
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly line: number;
  readonly parent?: XmlElement;
  readonly children: XmlElement[];
  /** Kept only within `TEXT_HOLDERS`, where it includes the text of the children. */
  text?: string;
  /** Kept only within notes: the content as XHTML, without prefixes. */
  markup?: string;
}

/** Returns true for an element that it is done with, which then stays out of its parent's children. */
type Taker = (element: XmlElement) => boolean;

/** People edit files, and leave blank lines above the declaration. */
const DECLARATION = /^\s*<\?xml\s[^>]*\?>/;
/** In SBML, notes and the leaves of formulas; in a workbook, texts and values. */
const TEXT_HOLDERS = new Set(["notes", "cn", "ci", "t", "v"]);

/** Returns what is left of the root. No DTD is read, so no entity is ever fetched or expanded. */
export function readXml(text: string, rootName: string, take: Taker): XmlElement {
  const tree = new TreeBuilder(rootName, take);
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => tree.open(tag, parser.line));
  parser.on("closetag", () => tree.close());
  parser.on("text", (piece) => tree.append(piece));
  parser.on("cdata", (piece) => tree.append(piece));
  parser.on("error", ({ message }) => {
    throw new InputError(`Line ${parser.line}: ${explained(message)}`);
  });
  const declaration = DECLARATION.exec(text)?.[0] ?? "";
  parser
    .write(declaration.replace(/[^\r\n]/g, " "))
    .write(text.slice(declaration.length))
    .close();
  if (!tree.root) throw new InputError("The XML has no elements.");
  return tree.root;
}

function explained(message: string): string {
  const fault = message.replace(/^\d+:\d+: |\.$/g, "");
  if (/^(unclosed tag|unexpected end|document must contain)/.test(fault)) {
    return "the XML stops before its end, so the file is probably cut short.";
  }
  if (fault === "undefined entity") {
    return "an entity other than &amp; &lt; &gt; &quot; and &apos; is used, and these are never expanded.";
  }
  return `not valid XML: ${fault}.`;
}

class TreeBuilder {
  root?: XmlElement;
  private current?: XmlElement;
  /** How many elements were held when each open one began. */
  private readonly heldBefore: number[] = [];
  private held = 0;

  constructor(
    private readonly rootName: string,
    private readonly take: Taker,
  ) {}

  open(tag: SaxesTagPlain, line: number): void {
    const name = withoutPrefix(tag.name);
    const parent = this.current;
    if (!parent && name !== this.rootName) {
      throw new InputError(`This is not ${this.rootName.toUpperCase()}: it opens with <${tag.name}>.`);
    }
    if (this.heldBefore.push(this.held++) > MAX_XML_DEPTH) {
      throw new InputError(`Line ${line}: more than ${MAX_XML_DEPTH} levels of nesting.`);
    }
    if (this.held > MAX_ITEMS)
      throw new InputError(`Line ${line}: more than ${MAX_ITEMS} elements in one place.`);
    const attributes = new Map<string, string>();
    for (const key in tag.attributes) attributes.set(withoutPrefix(key), tag.attributes[key]);
    const text = parent?.text !== undefined || TEXT_HOLDERS.has(name) ? "" : undefined;
    const markup = parent?.markup !== undefined || name === "notes" ? "" : undefined;
    this.current = { name, tag: tag.name, attributes, line, parent, children: [], text, markup };
    this.root ??= this.current;
  }

  close(): void {
    const element = this.current;
    const heldBefore = this.heldBefore.pop() ?? 0;
    this.current = element?.parent;
    if (!element?.parent) return;
    if (this.take(element)) this.held = heldBefore;
    else element.parent.children.push(element);
    const { parent, name, text = "" } = element;
    if (parent.text !== undefined) parent.text += name === "br" || name === "sep" ? "\n" : text;
    if (parent.markup !== undefined) parent.markup += markupOf(element);
  }

  append(piece: string): void {
    if (this.current?.text !== undefined) this.current.text += piece;
    if (this.current?.markup !== undefined)
      this.current.markup += piece.replace(/[&<>]/g, (mark) => ENTITIES[mark]);
  }
}

/** The frame of a page, its head and the namespaces are left to the writer. */
function markupOf({ name, attributes, markup = "" }: XmlElement): string {
  if (name === "head") return "";
  if (name === "html" || name === "body") return markup;
  let opening = name;
  for (const [key, value] of attributes) {
    if (key !== "xmlns" && !value.startsWith("http://www.w3.org/"))
      opening += ` ${key}="${escapeXml(value)}"`;
  }
  return markup === "" ? `<${opening}/>` : `<${opening}>${markup}</${name}>`;
}

function withoutPrefix(name: string): string {
  const colon = name.indexOf(":");
  return colon < 0 ? name : name.slice(colon + 1);
}

export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}

/** The items of the lists of this name within an element. */
export function listOf(element: XmlElement | undefined, name: string): XmlElement[] {
  const items: XmlElement[] = [];
  for (const list of element?.children ?? []) {
    if (list.name === name) for (const item of list.children) if (isItem(item)) items.push(item);
  }
  return items;
}

/** Any SBML element, a list too, may have notes and an annotation beside its content. */
export function isItem({ name }: XmlElement): boolean {
  return name !== "notes" && name !== "annotation";
}

/** The outermost elements of this name, at any depth. */
export function findAll(
  element: XmlElement | undefined,
  name: string,
  found: XmlElement[] = [],
): XmlElement[] {
  for (const child of element?.children ?? []) {
    if (child.name === name) found.push(child);
    else findAll(child, name, found);
  }
  return found;
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Control characters, halves of surrogate pairs and two more, which XML 1.0 forbids even as references. */
export const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeXml(text: string): string {
  return text
    .replace(FORBIDDEN, "\ufffd")
    .replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
