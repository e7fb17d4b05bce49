/** YAML as plain data, in which no number loses a digit and no id its spelling. */
import { InputError } from "@me/lp";
import {
  boolCoreTag,
  defineScalarTag,
  defineSequenceTag,
  FAILSAFE_SCHEMA,
  load,
  mergeTag,
  NOT_RESOLVED,
  nullCoreTag,
  YAMLException,
} from "js-yaml";
import type { Warnings } from "../core/warnings.js";
import { MAX_DEPTH, MAX_YAML_ITEMS } from "../files/limits.js";

export type Mapping = Record<string, unknown>;

const SPECIAL = /^([+-]?)\.(?:inf|(nan))$/i;

/** `007` and `1.10` stay text, since they may be ids. Where a number belongs, the text is read exactly. */
function resolveNumber(source: string, isExplicit: boolean): number | string | typeof NOT_RESOLVED {
  if (String(Number(source)) === source && Number.isFinite(Number(source))) return Number(source);
  const special = SPECIAL.exec(source);
  if (special) return special[2] ? Number.NaN : Number(`${special[1]}Infinity`);
  return isExplicit ? source : NOT_RESOLVED;
}

const identify = (): boolean => false;

const SCHEMA = FAILSAFE_SCHEMA.withTags(
  nullCoreTag,
  boolCoreTag,
  mergeTag,
  defineScalarTag("tag:yaml.org,2002:int", { resolve: resolveNumber, identify }),
  defineScalarTag("tag:yaml.org,2002:float", {
    implicit: true,
    implicitFirstChars: [..."+-.0123456789"],
    resolve: resolveNumber,
    identify,
  }),
  defineSequenceTag<Mapping>("tag:yaml.org,2002:omap", { create: () => ({}), addItem: addPairs, identify }),
);

export function isMapping(value: unknown): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Adds an item of an ordered map, which is a list of pairs. Returns the fault, if there is one. */
export function addPairs(mapping: Mapping, item: unknown): string | undefined {
  if (!isMapping(item)) return 'an item is no "key: value"';
  for (const key in item) {
    if (Object.hasOwn(mapping, key)) return `the key "${key}" is repeated`;
    if (key !== "__proto__") mapping[key] = item[key];
    else Object.defineProperty(mapping, key, { value: item[key], enumerable: true });
  }
  return undefined;
}

export function parseYaml(text: string, warnings: Warnings): unknown {
  checkItems(text);
  try {
    return parsed(text);
  } catch (error) {
    const repaired =
      error instanceof InputError && /^(?:- )?metaData\s*:/m.test(text) ? requoted(text) : text;
    if (repaired === text) throw error;
    const document = parsed(repaired);
    warnings.add("The file is not valid YAML, so its texts were taken letter by letter, as RAVEN takes them");
    return document;
  }
}

function parsed(text: string): unknown {
  try {
    const document = load(text, { schema: SCHEMA, maxDepth: MAX_DEPTH });
    if (/[\s[,]\*\S/.test(text)) checkAliases(document, text.length);
    return document;
  } catch (cause) {
    if (!(cause instanceof YAMLException)) throw cause;
    const fault = /maxDepth/.test(cause.reason)
      ? `more than ${MAX_DEPTH} levels of nesting`
      : `not valid YAML: ${cause.reason}`;
    throw new InputError(cause.mark ? `Line ${cause.mark.line + 1}: ${fault}.` : `This is ${fault}.`, {
      cause,
    });
  }
}

/** RAVEN escapes nothing, so a backslash in a SMILES or a quotation mark in a name breaks the YAML. */
function requoted(text: string): string {
  return text
    .replace(/^( *(?:- )?(?:[\w.-]+: )?)"(.*)" *$/gm, (_, key, value) => key + JSON.stringify(value))
    .replace(
      /^( *(?:- )?(?:name|smiles|inchis|notes?|rxnNotes|references|subsystem): )([^"'!\s].*)$/gm,
      (_, key, value) => key + JSON.stringify(value.trim()),
    );
}

/** The parser holds all items at once, so they are counted first, by the marks that part them. */
function checkItems(text: string): void {
  const marks = /[\n,[{]|[-:?] /g;
  for (let count = 0; marks.test(text); ) {
    if (++count > MAX_YAML_ITEMS)
      throw new InputError(
        `The YAML has more than ${MAX_YAML_ITEMS} lines, keys and items, which is the limit.`,
      );
  }
}

/** Aliases of aliases can make a small file stand for a vast or endless one. */
function checkAliases(document: unknown, length: number): void {
  let room = 10 * length + 1_000_000;
  const visit = (value: unknown, depth: number): void => {
    room -= typeof value === "string" ? 1 + value.length : 1;
    if (room < 0 || depth > MAX_DEPTH)
      throw new InputError("The aliases in the YAML expand past the limits on size and nesting.");
    if (typeof value === "object" && value !== null)
      for (const item of Object.values(value)) visit(item, depth + 1);
  };
  visit(document, 1);
}
