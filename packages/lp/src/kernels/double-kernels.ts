import { Quad } from "../quad/quad.js";
import { bitsAfter, CANCELLED, type Kernels, nextBit } from "./kernels.js";

const NEGLIGIBLE = 1e-14;

export const DOUBLE_KERNELS: Kernels = {
  wide: false,
  roundoff: 2 ** -53,
  negligible: NEGLIGIBLE,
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

  invert({ hi }, from, to) {
    for (let entry = from; entry < to; entry++) hi[entry] = 1 / hi[entry];
  },

  scaleRange({ hi }, from, to, factors, at) {
    const factor = factors.hi[at];
    for (let entry = from; entry < to; entry++) hi[entry] *= factor;
  },

  scaleEach({ hi, index, count }, { hi: factors }) {
    for (let entry = 0; entry < count; entry++) hi[index[entry]] *= factors[index[entry]];
  },

  subtractMultiple({ hi: target }, places, { hi, index, count }, { hi: factor }) {
    for (let entry = 0; entry < count; entry++) target[places[index[entry]]] -= factor * hi[index[entry]];
  },

  eliminate({ hi }, places, { hi: multipliers }, count, at) {
    const factor = hi[at];
    for (let entry = 0; entry < count; entry++) {
      const place = places[entry];
      const before = hi[place];
      const after = before - factor * multipliers[entry];
      hi[place] = Math.abs(after) > NEGLIGIBLE * Math.abs(before) ? after : 0;
    }
  },

  eliminateDense({ hi }, at, multipliers, count) {
    const factor = hi[at];
    for (let entry = 0; entry < count; entry++) hi[at + 1 + entry] -= factor * hi[multipliers + entry];
  },

  solveTriangle({ start, end, index, value, occupied, upper }, { hi, marks, dense }, words, negligible) {
    const entries = value.hi;
    let applied = 0;
    for (let step = 0; step < words; step++) {
      const word = upper ? words - 1 - step : step;
      let pending = marks[word] & occupied[word];
      while (pending !== 0) {
        const bit = nextBit(pending, upper);
        const column = (word << 5) | bit;
        const factor = hi[column];
        if (Math.abs(factor) > negligible) {
          const first = start[column];
          const last = end[column];
          applied += last - first;
          if (dense) {
            for (let entry = first; entry < last; entry++) hi[index[entry]] -= factor * entries[entry];
          } else {
            for (let entry = first; entry < last; entry++) {
              const row = index[entry];
              hi[row] -= factor * entries[entry];
              marks[row >> 5] |= 1 << row;
            }
          }
        }
        pending = marks[word] & occupied[word] & bitsAfter(bit, upper);
      }
    }
    return applied;
  },

  combineLines({ start, end, index, value }, weights, result, track) {
    const entries = value.hi;
    const { hi, index: listed } = result;
    let count = 0;
    for (let position = 0; position < weights.count; position++) {
      const line = weights.index[position];
      const weight = weights.hi[line];
      const last = end[line];
      if (!track) {
        for (let entry = start[line]; entry < last; entry++) hi[index[entry]] += weight * entries[entry];
        continue;
      }
      for (let entry = start[line]; entry < last; entry++) {
        const place = index[entry];
        const before = hi[place];
        if (before === 0) listed[count++] = place;
        const after = before + weight * entries[entry];
        hi[place] = after === 0 ? CANCELLED : after;
      }
    }
    result.count = count;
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

  subtractTransposedProduct({ hi: result }, { columnCount, start, index, value }, { hi: y }, sizes) {
    const entries = value.hi;
    for (let column = 0; column < columnCount; column++) {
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
