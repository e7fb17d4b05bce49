/** Checks that JSON from a client has the shape that the code expects, and names the place where it has not. */
import { InputError } from "@me/lp";
import { isDecimal } from "@me/model";

/** Returns the value, without the keys that are null. */
export type Shape = (value: unknown, place: string) => unknown;

const MOST_SHOWN = 40;

function refusal(value: unknown, place: string, wanted: string): InputError {
  if (value === undefined) return new InputError(`${place} is missing. It must be ${wanted}.`);
  const text = JSON.stringify(value);
  const shown = text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}...` : text;
  return new InputError(`${place} must be ${wanted}, not ${shown}.`);
}

export function simple(wanted: string, fits: (value: unknown) => boolean): Shape {
  return (value, place) => {
    if (fits(value)) return value;
    throw refusal(value, place, wanted);
  };
}

export const TEXT = simple("a string", (value) => typeof value === "string");
export const FLAG = simple("true or false", (value) => typeof value === "boolean");
export const NUMBER = simple("a number", (value) => typeof value === "number");
export const COUNT = simple(
  "a whole number from 0 up",
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
);
export const DECIMAL = simple(
  "a number, or a string that spells one",
  (value) =>
    typeof value === "number" ||
    (typeof value === "string" && (isDecimal(value) || /^[+-]?inf(inity)?$/i.test(value))),
);

export function oneOf(...choices: readonly unknown[]): Shape {
  return simple(choices.map((choice) => JSON.stringify(choice)).join(" or "), (value) =>
    choices.includes(value),
  );
}

/** Takes the given value too. */
export function either(choice: unknown, shape: Shape): Shape {
  return (value, place) => (value === choice ? value : shape(value, place));
}

/** A list may hold a whole matrix, so it is not copied, and an item's place is spelled out only for the error. */
function checkItem(shape: Shape, list: unknown[], index: number, place: string): void {
  try {
    list[index] = shape(list[index] ?? null, place);
  } catch {
    shape(list[index] ?? null, `${place}[${index}]`);
  }
}

export function listOf(item: Shape): Shape {
  return (value, place) => {
    if (!Array.isArray(value)) throw refusal(value, place, "a list");
    for (let index = 0; index < value.length; index++) checkItem(item, value, index, place);
    return value;
  };
}

export function tupleOf(...items: readonly Shape[]): Shape {
  return (value, place) => {
    if (!Array.isArray(value) || value.length > items.length)
      throw refusal(value, place, `a list of ${items.length}`);
    for (let index = 0; index < items.length; index++) checkItem(items[index], value, index, place);
    return value;
  };
}

function entriesOf(value: unknown, place: string): [string, unknown][] {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw refusal(value, place, "an object");
  return Object.entries(value).filter(([, part]) => part !== null);
}

export function mapOf(item: Shape): Shape {
  return (value, place) =>
    Object.fromEntries(entriesOf(value, place).map(([key, part]) => [key, item(part, `${place}.${key}`)]));
}

/** A key that is not listed passes, since it may be that of a later version. */
export function objectOf(fields: Readonly<Record<string, Shape>>, ...required: readonly string[]): Shape {
  return (value, place) => {
    const result = Object.fromEntries(entriesOf(value, place));
    for (const [key, field] of Object.entries(fields)) {
      if (key in result || required.includes(key)) result[key] = field(result[key], `${place}.${key}`);
    }
    return result;
  };
}

/** All the keys of the example, each with a value of the same type. */
export function like(example: unknown): Shape {
  if (typeof example !== "object" || example === null) {
    return simple(`a ${typeof example}`, (value) => typeof value === typeof example);
  }
  const fields = Object.entries(example).map(([key, value]) => [key, like(value)]);
  return objectOf(Object.fromEntries(fields), ...Object.keys(example));
}
