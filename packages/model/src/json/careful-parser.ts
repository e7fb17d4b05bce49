import { InputError } from "@me/lp";
import { parseValue } from "../core/value.js";
import { MAX_DEPTH } from "../files/limits.js";

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(?:(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|Infinity)/y;
/** All that is left of a file that was cut at, or within, a number or a word. */
const UNFINISHED = /^[\w.+-]{0,9}$/;
const WORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["NaN", Number.NaN],
]);

/** A recursive-descent JSON parser that loses nothing, and gives the line and column of a fault. */
export class CarefulParser {
  private position = 0;
  /** The objects and lists that are being filled, outermost first. */
  private readonly open: object[] = [];

  constructor(private readonly text: string) {}

  parse(): unknown {
    const document = this.value();
    if (this.peek() !== undefined) throw this.unexpected("the end of the file");
    return document;
  }

  private value(): unknown {
    const next = this.peek();
    if (next === "{") return this.object();
    if (next === "[") return this.list();
    if (next === '"') return this.string();
    NUMBER.lastIndex = this.position;
    const number = NUMBER.exec(this.text)?.[0];
    if (number !== undefined) {
      this.position += number.length;
      return parseValue(number);
    }
    for (const [word, value] of WORDS) if (this.accept(word)) return value;
    throw this.unexpected("a value");
  }

  private object(): object {
    const object: Record<string, unknown> = {};
    this.members(object, "}", () => {
      if (this.peek() !== '"') throw this.unexpected("a key in double quotes");
      const start = this.position;
      const key = this.string();
      if (Object.hasOwn(object, key))
        throw this.fault(`the key "${key}" appears twice${this.owner()}`, start);
      if (!this.accept(":")) throw this.unexpected('":"');
      const value = this.value();
      // Assigning to `__proto__` would change the prototype instead of adding a key.
      if (key === "__proto__") Object.defineProperty(object, key, { value, enumerable: true });
      else object[key] = value;
    });
    return object;
  }

  private list(): unknown[] {
    const list: unknown[] = [];
    this.members(list, "]", () => list.push(this.value()));
    return list;
  }

  private members(container: object, closer: string, readMember: () => void): void {
    if (this.open.push(container) > MAX_DEPTH) throw this.fault(`more than ${MAX_DEPTH} levels of nesting`);
    this.position++;
    if (!this.accept(closer)) {
      do readMember();
      while (this.accept(","));
      if (!this.accept(closer)) throw this.unexpected(`"," or "${closer}"`);
    }
    this.open.pop();
  }

  private string(): string {
    const start = this.position;
    let end = start + 1;
    while (end < this.text.length && this.text[end] !== '"') end += this.text[end] === "\\" ? 2 : 1;
    this.position = end + 1;
    if (end >= this.text.length) throw this.unexpected("a closing quote");
    try {
      return JSON.parse(this.text.slice(start, this.position));
    } catch {
      throw this.fault("a string holds a line break, a control character or a bad escape", start);
    }
  }

  /** The next character that is not white space. */
  private peek(): string | undefined {
    if (this.text.charCodeAt(this.position) <= 32) {
      SPACE.lastIndex = this.position;
      SPACE.test(this.text);
      this.position = SPACE.lastIndex;
    }
    return this.text[this.position];
  }

  private accept(token: string): boolean {
    const found = this.peek() === token[0] && this.text.startsWith(token, this.position);
    if (found) this.position += token.length;
    return found;
  }

  /** Names the innermost reaction, metabolite or model whose id has been read. */
  private owner(): string {
    const owner = this.open.findLast((container): container is { id: unknown } => "id" in container);
    return typeof owner?.id === "string" ? ` in "${owner.id}"` : "";
  }

  private unexpected(wanted: string): InputError {
    if (UNFINISHED.test(this.text.slice(this.position, this.position + 20))) {
      return this.fault("the JSON stops before its end, so the file is probably cut short", this.text.length);
    }
    const found = this.text.slice(this.position, this.position + 20).split(/[\r\n]/)[0];
    return this.fault(`not valid JSON: expected ${wanted} but found ${JSON.stringify(found)}`);
  }

  private fault(cause: string, position = this.position): InputError {
    const lines = this.text.slice(0, position).split("\n");
    return new InputError(`Line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${cause}.`);
  }
}
