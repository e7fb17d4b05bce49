import { Quad } from "../quad/quad.js";
import type { Kernels } from "./kernels.js";
import { DOUBLE_NEGLIGIBLE } from "./negligible.js";

export const DOUBLE_KERNELS: Kernels = {
  wide: false,
  roundoff: 2 ** -53,
  negligible: DOUBLE_NEGLIGIBLE,
  add: (a, b) => new Quad(a.hi + b.hi, 0),
  subtract: (a, b) => new Quad(a.hi - b.hi, 0),
  multiply: (a, b) => new Quad(a.hi * b.hi, 0),
  divide: (a, b) => new Quad(a.hi / b.hi, 0),

  copy(target, source) {
    target.hi.set(source.hi);
  },

  addTo({ hi }, at, amount) {
    hi[at] += amount;
  },

  subtractProduct({ hi: result }, { columnCount, start, index, value }, { hi: x }, sizes) {
    const entries = value.hi;
    for (let column = 0; column < columnCount; column++) {
      const factor = x[column];
      if (factor === 0) continue;
      for (let entry = start[column], last = start[column + 1]; entry < last; entry++) {
        const term = factor * entries[entry];
        result[index[entry]] -= term;
        sizes[index[entry]] += Math.abs(term);
      }
    }
  },

  subtractTransposedProduct({ hi: result }, { columnCount, start, index, value }, { hi: y }, sizes, columns) {
    const entries = value.hi;
    for (let place = 0, count = columns ? columns.length : columnCount; place < count; place++) {
      const column = columns ? columns[place] : place;
      let sum = 0;
      let size = 0;
      for (let entry = start[column], last = start[column + 1]; entry < last; entry++) {
        const term = y[index[entry]] * entries[entry];
        sum += term;
        size += Math.abs(term);
      }
      result[column] -= sum;
      sizes[column] += size;
    }
  },
};
