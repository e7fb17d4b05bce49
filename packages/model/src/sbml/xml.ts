/** XML in pieces: each element is offered as it closes, so that a large file is never a whole tree. */
import { InputError } from "@me/lp";
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { MAX_ITEMS, MAX_XML_DEPTH } from "../files/limits.js";

export interface XmlElement {
  /** Names have no namespace prefix, since files choose their prefixes freely. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly line: number;
  readonly parent?: XmlElement;
  readonly children: XmlElement[];
  /** Kept only within notes and formulas, where it includes the text of the children. */
  text?: string;
}

/** Returns true for an element that it is done with, which then stays out of its parent's children. */
type Taker = (element: XmlElement) => boolean;

/** People edit files, and leave blank lines above the declaration. */
const DECLARATION = /^\s*<\?xml\s[^>]*\?>/;
const TEXT_HOLDERS = new Set(["notes", "cn"]);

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
    this.current = { name, attributes, line, parent, children: [], text };
    this.root ??= this.current;
  }

  close(): void {
    const element = this.current;
    const heldBefore = this.heldBefore.pop() ?? 0;
    this.current = element?.parent;
    if (!element?.parent) return;
    if (this.take(element)) this.held = heldBefore;
    else element.parent.children.push(element);
    this.append(element.name === "br" || element.name === "sep" ? "\n" : (element.text ?? ""));
  }

  append(piece: string): void {
    if (this.current?.text !== undefined) this.current.text += piece;
  }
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
