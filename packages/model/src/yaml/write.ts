/** COBRA JSON as YAML in ordered maps, one fact to a line, so that a change to a model makes a small diff. */
import type { Model } from "../core/model.js";
import { isDecimal } from "../core/value.js";
import { parseJson } from "../json/parse.js";
import { writeJson } from "../json/write.js";

/** The keys at or under which a text that spells a number is one. */
const NUMERIC = /^(?:metabolites|reactions|(?:_?lower|_?upper)?_bound|objective_coefficient)$/;
const PLAIN_KEY = /^(?!(?:y|n|yes|no|on|off|true|false|null)$)[a-z_][\w.-]*$/i;
/** JSON leaves these as they are, but YAML takes them for line ends or forbids them. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

export function writeYaml(model: Model): string {
  // With the version last, as COBRApy has it, a reader can tell a file that is cut short.
  const { genes, version, ...rest } = Object(parseJson(writeJson(model)));
  const lines = ["---"];
  const write = (head: string, value: unknown, indent: string, path: readonly string[]): void => {
    if (typeof value !== "object" || value === null) {
      lines.push(head + scalar(value, path.length > 1 && NUMERIC.test(path[1])));
    } else if (Object.keys(value).length === 0) {
      lines.push(head + (Array.isArray(value) ? "[]" : "{}"));
    } else if (Array.isArray(value)) {
      lines.push(head.trimEnd());
      for (const item of value) write(`${indent}- `, item, `${indent}  `, path);
    } else {
      lines.push(`${head}!!omap`);
      for (const [key, item] of Object.entries(value)) {
        write(`${indent}- ${PLAIN_KEY.test(key) ? key : quoted(key)}: `, item, `${indent}    `, [
          ...path,
          key,
        ]);
      }
    }
  };
  write("", { ...rest, genes, version }, "", []);
  return `${lines.join("\n")}\n`;
}

function scalar(value: unknown, isNumeric: boolean): string {
  if (isNumeric && (value === "inf" || value === "-inf")) return value.replace("inf", ".inf");
  if (typeof value === "string" && !(isNumeric && isDecimal(value))) return quoted(value);
  // YAML 1.1 takes 1e-7 for text, and 1.0e-7 for a number.
  return String(value).replace(/^(-?\d+)e/i, "$1.0e");
}

function quoted(text: string): string {
  return JSON.stringify(text).replace(
    UNPRINTABLE,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
