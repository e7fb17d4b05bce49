import { productError, sumError } from "../quad/error-free.js";
import { Quad } from "../quad/quad.js";
import { bitsAfter, CANCELLED, type Kernels, nextBit } from "./kernels.js";

const NEGLIGIBLE = 1e-30;

/** `(hi, lo)[at] += a * b`, with an error near 2^-104 times the larger of the two terms. */
function addProduct(
  hi: Float64Array,
  lo: Float64Array,
  at: number,
  aHi: number,
  aLo: number,
  bHi: number,
  bLo: number,
): void {
  const product = aHi * bHi;
  const before = hi[at];
  const sum = before + product;
  const small =
    sumError(before, product, sum) + (lo[at] + (productError(aHi, bHi, product) + (aHi * bLo + aLo * bHi)));
  const after = sum + small;
  hi[at] = after;
  lo[at] = small - (after - sum);
}

/** `(hi, lo)[at] *= b`. */
function multiplyBy(hi: Float64Array, lo: Float64Array, at: number, bHi: number, bLo: number): void {
  const aHi = hi[at];
  const product = aHi * bHi;
  const small = productError(aHi, bHi, product) + (aHi * bLo + lo[at] * bHi);
  const after = product + small;
  hi[at] = after;
  lo[at] = small - (after - product);
}

export const QUAD_KERNELS: Kernels = {
  wide: true,
  roundoff: 2 ** -105,
  negligible: NEGLIGIBLE,
  add: (a, b) => a.plus(b),
  subtract: (a, b) => a.minus(b),
  multiply: (a, b) => a.times(b),
  divide: (a, b) => a.dividedBy(b),

  copy(target, source) {
    target.hi.set(source.hi);
    target.lo.set(source.lo);
  },

  addTo({ hi, lo }, at, amount) {
    const sum = hi[at] + amount;
    const small = sumError(hi[at], amount, sum) + lo[at];
    hi[at] = sum + small;
    lo[at] = sumError(sum, small, hi[at]);
  },

  invert(values, from, to) {
    for (let entry = from; entry < to; entry++) values.set(entry, Quad.ONE.dividedBy(values.get(entry)));
  },

  scaleRange({ hi, lo }, from, to, factors, at) {
    const factorHi = factors.hi[at];
    const factorLo = factors.lo[at];
    for (let entry = from; entry < to; entry++) multiplyBy(hi, lo, entry, factorHi, factorLo);
  },

  scaleEach({ hi, lo, index, count }, factors) {
    for (let entry = 0; entry < count; entry++) {
      const at = index[entry];
      multiplyBy(hi, lo, at, factors.hi[at], factors.lo[at]);
    }
  },

  subtractMultiple({ hi, lo }, places, vector, { hi: factorHi, lo: factorLo }) {
    for (let entry = 0; entry < vector.count; entry++) {
      const at = vector.index[entry];
      addProduct(hi, lo, places[at], -factorHi, -factorLo, vector.hi[at], vector.lo[at]);
    }
  },

  eliminate({ hi, lo }, places, { hi: multipliersHi, lo: multipliersLo }, count, at) {
    const factorHi = -hi[at];
    const factorLo = -lo[at];
    for (let entry = 0; entry < count; entry++) {
      const place = places[entry];
      const noise = NEGLIGIBLE * Math.abs(hi[place]);
      addProduct(hi, lo, place, factorHi, factorLo, multipliersHi[entry], multipliersLo[entry]);
      if (Math.abs(hi[place]) <= noise) hi[place] = lo[place] = 0;
    }
  },

  eliminateDense({ hi, lo }, at, multipliers, count) {
    const factorHi = -hi[at];
    const factorLo = -lo[at];
    for (let entry = 0; entry < count; entry++) {
      addProduct(
        hi,
        lo,
        at + 1 + entry,
        factorHi,
        factorLo,
        hi[multipliers + entry],
        lo[multipliers + entry],
      );
    }
  },

  solveTriangle({ start, end, index, value, occupied, upper }, { hi, lo, marks }, words, negligible) {
    const { hi: entriesHi, lo: entriesLo } = value;
    let applied = 0;
    for (let step = 0; step < words; step++) {
      const word = upper ? words - 1 - step : step;
      let pending = marks[word] & occupied[word];
      while (pending !== 0) {
        const bit = nextBit(pending, upper);
        const column = (word << 5) | bit;
        const factorHi = -hi[column];
        if (Math.abs(factorHi) > negligible) {
          const factorLo = -lo[column];
          const last = end[column];
          applied += last - start[column];
          for (let entry = start[column]; entry < last; entry++) {
            const row = index[entry];
            addProduct(hi, lo, row, factorHi, factorLo, entriesHi[entry], entriesLo[entry]);
            marks[row >> 5] |= 1 << row;
          }
        }
        pending = marks[word] & occupied[word] & bitsAfter(bit, upper);
      }
    }
    return applied;
  },

  combineLines({ start, end, index, value }, weights, result, track) {
    const { hi: entriesHi, lo: entriesLo } = value;
    const { hi, lo, index: listed } = result;
    let count = 0;
    for (let position = 0; position < weights.count; position++) {
      const line = weights.index[position];
      const weightHi = weights.hi[line];
      const weightLo = weights.lo[line];
      for (let entry = start[line], last = end[line]; entry < last; entry++) {
        const place = index[entry];
        if (track && hi[place] === 0) listed[count++] = place;
        addProduct(hi, lo, place, weightHi, weightLo, entriesHi[entry], entriesLo[entry]);
        if (hi[place] === 0) hi[place] = CANCELLED;
      }
    }
    result.count = count;
  },

  subtractProduct({ hi, lo }, { columnCount, start, index, value }, x, sizes) {
    const { hi: entriesHi, lo: entriesLo } = value;
    for (let column = 0; column < columnCount; column++) {
      const factorHi = -x.hi[column];
      if (factorHi === 0) continue;
      const factorLo = -x.lo[column];
      for (let entry = start[column], last = start[column + 1]; entry < last; entry++) {
        addProduct(hi, lo, index[entry], factorHi, factorLo, entriesHi[entry], entriesLo[entry]);
        sizes[index[entry]] += Math.abs(factorHi * entriesHi[entry]);
      }
    }
  },

  subtractTransposedProduct({ hi, lo }, { columnCount, start, index, value }, { hi: yHi, lo: yLo }, sizes) {
    const { hi: entriesHi, lo: entriesLo } = value;
    for (let column = 0; column < columnCount; column++) {
      for (let entry = start[column], last = start[column + 1]; entry < last; entry++) {
        const factorHi = -yHi[index[entry]];
        if (factorHi === 0) continue;
        addProduct(hi, lo, column, factorHi, -yLo[index[entry]], entriesHi[entry], entriesLo[entry]);
        sizes[column] += Math.abs(factorHi * entriesHi[entry]);
      }
    }
  },
};
