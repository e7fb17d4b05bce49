/** A reaction as people write it: `a_c + 2 b_c --> c_c`. */
import { InputError } from "@me/lp";
import type { Value } from "./model.js";
import { addTerm, negated, parseValue, quotient } from "./value.js";

export interface Equation {
  /** Negative on the left of the arrow. */
  readonly metabolites: Map<string, Value>;
  readonly direction: "forward" | "backward" | "both";
}

const ARROW = /<[-=]+>|[-=]+>|<[-=]+|[→←↔⇌⇄⇔⇒⟶⟷]/g;
/** Names such as `(1->3)-beta-D-glucan` hold arrows too, so one between blanks is preferred. */
const LONE_ARROW = new RegExp(`(?<!\\S)(?:${ARROW.source}|=)(?!\\S)`, "g");
/** Each is tried on the whole equation. */
const MOST_ARROWS = 100;
/** `[c] : a --> b` puts all metabolites in one compartment. */
const COMMON_COMPARTMENT = /^(\[\w+\]) ?:? /;
const TERM = /^\(?([\d.]+(?:e[+-]?\d+)?)(?:\/(\d+))?\)?(?: ?\* ?| )(.+)$/i;

/** `isKnown` keeps a name that begins with a number, such as `2 keto acid`, or holds an arrow, from being cut. */
export function parseEquation(source: string, isKnown: (id: string) => boolean): Equation {
  const spaced = source.replace(/\s+/g, " ").trim();
  const [prefix = "", compartment = ""] = COMMON_COMPARTMENT.exec(spaced) ?? [];
  const text = spaced.slice(prefix.length);
  const lone = [...text.matchAll(LONE_ARROW)];
  const found = lone.length > 0 ? lone : [...text.matchAll(ARROW)];
  const isListed = (name: string): boolean => isKnown(name + compartment);
  const leavesKnownNames = (arrow: RegExpExecArray): boolean =>
    sidesOf(text, arrow)
      .flat()
      .every((term) => isListed(term) || isListed(TERM.exec(term)?.[3] ?? term));
  const arrows = found.length > 1 && found.length <= MOST_ARROWS ? found.filter(leavesKnownNames) : found;
  if (arrows.length !== 1) {
    throw new InputError(`The equation "${text.slice(0, 80)}" must have one arrow, such as --> or <=>.`);
  }
  const [[arrow]] = arrows;
  const metabolites = new Map<string, Value>();
  for (const [side, terms] of sidesOf(text, arrows[0]).entries()) {
    for (const term of terms) {
      const [id, amount] = parseTerm(term, isListed);
      addTerm(metabolites, id + compartment, side === 0 ? negated(amount) : amount);
    }
  }
  const [isForward, isBackward] = [!/^(?:<[-=]+|←)$/.test(arrow), !/^(?:[-=]+>|[→⇒⟶])$/.test(arrow)];
  return { metabolites, direction: isForward && isBackward ? "both" : isForward ? "forward" : "backward" };
}

/** The terms before the arrow, and those after it. */
function sidesOf(text: string, { 0: arrow, index }: RegExpExecArray): string[][] {
  return [text.slice(0, index), text.slice(index + arrow.length)].map((side) =>
    side.trim() === "" ? [] : ` ${side} `.split(/(?<= )\+(?= )/).map((term) => term.trim()),
  );
}

function parseTerm(term: string, isKnown: (id: string) => boolean): [id: string, amount: Value] {
  if (isKnown(term)) return [term, 1];
  if (term === "" || parseValue(term) !== undefined)
    throw new InputError("A term of the equation has no metabolite.");
  if (/^-?[\d.]*,\d+ |^-[\d.]+ /.test(term)) {
    throw new InputError(`The coefficient in "${term}" must be positive, with a point as its decimal mark.`);
  }
  const [, numerator, denominator, id] = TERM.exec(term) ?? [];
  if (id === undefined) return [term, 1];
  const amount = parseValue(numerator);
  if (amount === undefined) throw new InputError(`The coefficient in "${term}" is not a number.`);
  return [id, denominator === undefined ? amount : quotient(amount, Number(denominator))];
}
