import { InputError } from "../input-error.js";
import type { LinearProgram } from "../linear-program.js";
import { ProgramDecimals, type VectorName } from "../long-decimal.js";
import { type BigDecimal, parseBigDecimal } from "../quad/big-decimal.js";

export interface IntegerColumn {
  readonly rows: readonly number[];
  readonly values: readonly bigint[];
}

/** Undefined where there is none. */
export type IntegerBound = bigint | undefined;

/**
 * A program in integers: minimise c'v subject to R [A -I] v = 0 and bounds on v. The variables are the
 * columns, then the activities of the rows. R and the units are the powers of ten that clear all decimals.
 */
export interface IntegerForm {
  readonly rowCount: number;
  readonly columns: readonly IntegerColumn[];
  readonly cost: readonly bigint[];
  readonly offset: bigint;
  readonly lower: readonly IntegerBound[];
  readonly upper: readonly IntegerBound[];
  /** The diagonal of R. */
  readonly rowUnits: readonly bigint[];
  /** A value here is the program's times this. */
  readonly valueUnit: bigint;
  /** The costs and the offset here are the program's times this; negative when maximising. */
  readonly costUnit: bigint;
}

/** Far more decimal places than any double has. */
const MOST_PLACES = 10_000;

export function integerForm(program: LinearProgram): IntegerForm {
  const { rowCount, columnCount, start, index } = program.matrix;
  const decimals = new ProgramDecimals(program);
  const vector = (name: VectorName): (BigDecimal | undefined)[] =>
    Array.from(program[name].hi, (hi, at) =>
      Number.isFinite(hi) ? parse(decimals.at(name, at)) : undefined,
    );
  const entries = Array.from({ length: columnCount }, (_, column) =>
    Array.from({ length: start[column + 1] - start[column] }, (_, at) =>
      parse(decimals.entry(column, start[column] + at)),
    ),
  );
  const rowPlaces = new Array<number>(rowCount).fill(0);
  entries.flat().forEach(({ exponent }, entry) => {
    rowPlaces[index[entry]] = Math.max(rowPlaces[index[entry]], -exponent);
  });
  const rowUnits = rowPlaces.map((places) => 10n ** BigInt(places));
  const columns = entries.map((column, at): IntegerColumn => {
    const rows = [...index.subarray(start[at], start[at + 1])];
    return { rows, values: column.map((value, entry) => toInteger(value, rowPlaces[rows[entry]])) };
  });
  for (const [row, unit] of rowUnits.entries()) columns.push({ rows: [row], values: [-unit] });

  const lower = [...vector("columnLower"), ...vector("rowLower")];
  const upper = [...vector("columnUpper"), ...vector("rowUpper")];
  const valuePlaces = mostPlaces([...lower, ...upper]);
  const costs = vector("cost");
  const offset = parse(decimals.offset());
  const costPlaces = mostPlaces([...costs, offset]);
  const sign = program.sense === "maximize" ? -1n : 1n;
  const toCost = (value?: BigDecimal): bigint => (value ? sign * toInteger(value, costPlaces) : 0n);
  return {
    rowCount,
    columns,
    cost: columns.map((_, variable) => toCost(costs[variable])),
    offset: toCost(offset),
    lower: lower.map((bound) => bound && toInteger(bound, valuePlaces)),
    upper: upper.map((bound) => bound && toInteger(bound, valuePlaces)),
    rowUnits,
    valueUnit: 10n ** BigInt(valuePlaces),
    costUnit: sign * 10n ** BigInt(costPlaces),
  };
}

/** The sum of `values[k] * vector[rows[k]]`. */
export function dot({ rows, values }: IntegerColumn, vector: readonly bigint[]): bigint {
  let sum = 0n;
  for (let entry = 0; entry < rows.length; entry++) {
    if (vector[rows[entry]] !== 0n) sum += values[entry] * vector[rows[entry]];
  }
  return sum;
}

/** `target -= factor * column`. */
export function subtractColumn(target: bigint[], { rows, values }: IntegerColumn, factor: bigint): void {
  if (factor === 0n) return;
  for (let entry = 0; entry < rows.length; entry++) target[rows[entry]] -= values[entry] * factor;
}

function toInteger({ digits, exponent }: BigDecimal, places: number): bigint {
  return exponent + places === 0 ? digits : digits * 10n ** BigInt(exponent + places);
}

function mostPlaces(values: readonly (BigDecimal | undefined)[]): number {
  return values.reduce((most, value) => Math.max(most, -(value?.exponent ?? 0)), 0);
}

function parse(text: string): BigDecimal {
  const decimal = parseBigDecimal(text);
  if (decimal.exponent >= -MOST_PLACES) return decimal;
  throw new InputError(`Exact arithmetic takes numbers of up to ${MOST_PLACES} decimal places`);
}
