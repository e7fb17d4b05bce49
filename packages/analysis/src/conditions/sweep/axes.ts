/** What `--vary` names, and the model at each point of the grid. */

import { INFINITE_BOUND, InputError, Quad } from "@me/lp";
import {
  getReaction,
  inContext,
  isMeModel,
  type Model,
  parseValue,
  type Value,
  valueOfQuad,
  withCrossingBounds,
  withRateConstant,
} from "@me/model";
import { evenlySpaced } from "../spacing.js";

/** The last `=` ends the name, and its last `.` the id, which may hold both. */
const AXIS = /^(mu|(.+)\.(lb|ub|flux|keff|keff-factor))=([^=]*)$/s;
const MOST_POINTS = 1_000_000;

const FIELDS = {
  lb: ["lower"],
  ub: ["upper"],
  flux: ["lower", "upper"],
  keff: ["keff"],
  "keff-factor": ["keff"],
} as const;

export interface Axis {
  readonly name: string;
  /** Absent for the growth rate. */
  readonly reaction?: string;
  readonly fields: readonly ("lower" | "upper" | "keff")[];
  readonly values: readonly Value[];
}

export function parseAxes(words: readonly string[]): Axis[] {
  if (words.length === 0 || words.length > 2) {
    throw new InputError("give --vary once or twice, such as --vary EX_o2_e.lb=0:-20:11");
  }
  const axes = words.map((word) => inContext(`--vary ${word}`, () => parseAxis(word)));
  const [first, second] = axes;
  const overlap = first.name === second?.name || first.fields.some((field) => second?.fields.includes(field));
  if (overlap && first.reaction === second.reaction) {
    throw new InputError(`--vary ${first.name} and --vary ${second.name} set the same thing`);
  }
  if (pointCount(axes) > MOST_POINTS)
    throw new InputError(`--vary: a sweep holds at most ${MOST_POINTS} points`);
  return axes;
}

function parseAxis(word: string): Axis {
  const [, name, reaction, side, list] = AXIS.exec(word) ?? [];
  if (name === undefined) {
    throw new InputError(
      "write it as NAME=FROM:TO:POINTS or NAME=A,B,C, where NAME is ID.lb, ID.ub, ID.flux, ID.keff, ID.keff-factor or mu",
    );
  }
  const values = list.includes(":") ? spacedValues(list) : list.split(",").map(numberIn);
  const isOutside = (value: number): boolean =>
    (value <= 0 && side?.startsWith("keff")) ||
    (value >= INFINITE_BOUND && side !== "ub") ||
    (side ? value <= -INFINITE_BOUND && side !== "lb" : value < 0);
  const wrong = values.find((value) => isOutside(Number(value)));
  if (wrong !== undefined) throw new InputError(`${name} cannot be ${wrong}`);
  return { name, reaction, fields: side ? FIELDS[side as keyof typeof FIELDS] : [], values };
}

function spacedValues(list: string): Value[] {
  const [from, to, points, ...rest] = list.split(":").map(numberIn);
  if (points === undefined || rest.length > 0) throw new InputError("a range is FROM:TO:POINTS");
  const count = Number(points);
  if (!Number.isInteger(count) || count < (from === to ? 1 : 2) || count > MOST_POINTS) {
    throw new InputError(`POINTS counts the points, ends included: a whole number from 2 to ${MOST_POINTS}`);
  }
  if (!Number.isFinite(Number(from) - Number(to))) throw new InputError("a range needs finite ends");
  return evenlySpaced(Quad.from(from), Quad.from(to), count).map(valueOfQuad);
}

function numberIn(word: string): Value {
  const value = parseValue(word);
  if (value === undefined) throw new InputError(`"${word}" is not a number`);
  return value;
}

export function checkAxes(axes: readonly Axis[], model: Model, mu: unknown): void {
  for (const { name, reaction, fields } of axes) {
    if (reaction !== undefined && fields.includes("keff"))
      inContext(`--vary ${name}`, () => withRateConstant(model, reaction, 1));
    else if (reaction !== undefined) inContext(`--vary ${name}`, () => getReaction(model, reaction));
    else if (!isMeModel(model)) throw new InputError("--vary mu needs an ME model");
    else if (mu !== undefined) throw new InputError("give --mu or --vary mu, not both");
  }
}

function pointCount(axes: readonly Axis[]): number {
  return axes.reduce((count, { values }) => count * values.length, 1);
}

/** The last axis changes fastest. */
export function pointsOf([first, second]: readonly Axis[]): Value[][] {
  return first.values.flatMap((value) => second?.values.map((other) => [value, other]) ?? [[value]]);
}

export function modelAt(model: Model, axes: readonly Axis[], point: readonly Value[]): Model {
  return axes.reduce((edited, { name, reaction, fields }, place) => {
    const value = point[place];
    if (reaction === undefined) return edited;
    if (fields.includes("keff"))
      return withRateConstant(edited, reaction, name.endsWith(".keff") ? value : { factor: value });
    return withCrossingBounds(edited, reaction, Object.fromEntries(fields.map((field) => [field, value])));
  }, model);
}
