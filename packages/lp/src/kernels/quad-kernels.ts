import { productError, sumError } from "../quad/error-free.js";
import type { Kernels } from "./kernels.js";
import { QUAD_NEGLIGIBLE } from "./negligible.js";

/** To carry the small part into the sum after every term would make each wait for the last (Ogita et al. 2005). */
const TERMS_PER_CARRY = 8;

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

export const QUAD_KERNELS: Kernels = {
  wide: true,
  roundoff: 2 ** -105,
  negligible: QUAD_NEGLIGIBLE,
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

  subtractTransposedProduct(
    { hi, lo },
    { columnCount, start, index, value },
    { hi: yHi, lo: yLo },
    sizes,
    columns,
  ) {
    const { hi: entriesHi, lo: entriesLo } = value;
    for (let place = 0, count = columns ? columns.length : columnCount; place < count; place++) {
      const column = columns ? columns[place] : place;
      let sum = hi[column];
      let small = lo[column];
      let size = 0;
      for (let entry = start[column], last = start[column + 1]; entry < last; entry++) {
        const factor = -yHi[index[entry]];
        if (factor === 0) continue;
        const product = factor * entriesHi[entry];
        const next = sum + product;
        const rest = factor * entriesLo[entry] - yLo[index[entry]] * entriesHi[entry];
        small += sumError(sum, product, next) + (productError(factor, entriesHi[entry], product) + rest);
        sum = next;
        size += Math.abs(product);
        if (entry % TERMS_PER_CARRY !== 0) continue;
        sum = next + small;
        small = sumError(next, small, sum);
      }
      if (size === 0) continue;
      hi[column] = sum + small;
      lo[column] = sumError(sum, small, hi[column]);
      sizes[column] += size;
    }
  },
};
