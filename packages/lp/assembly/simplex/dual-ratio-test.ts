/**
 * The bound-flipping ratio test with Harris's tolerance (Koberstein 2005, section 6.2.2). The dual step
 * passes breakpoints, flipping their variables to the other bound, for as long as the leaving variable
 * stays infeasible. Breakpoints within the tolerance form a group, whose largest entry is the pivot.
 */
import { AT_LOWER, AT_UPPER, AT_ZERO } from "../../src/basis";
import { Doubles, Integers, larger, newDoubles, newIntegers, swap } from "../arrays";
import { minusProduct, real } from "../numbers/precision";
import { clear, Vector } from "../vector";
import { place, Tableau } from "./tableau";

/** A group whose largest entry is below this share of the largest passed gives way to an earlier one. */
const PIVOT_SHARE = 0.1;
/** The flips are summed in Double, so this share of the violation may be left by rounding alone. */
const SUM_ERROR = 1e-13;

@unmanaged
export class DualRatioTest {
  /** The breakpoints, in the order passed. The first `flipCount` variables flip. */
  readonly variables: Integers;
  flipCount: i32 = 0;
  /** When there is no entering variable: the violation left after every possible flip. */
  remaining: f64 = 0;
  /** Each breakpoint's distance from dual infeasibility, and the rate at which the step uses it up. */
  private readonly slacks: Doubles;
  private readonly rates: Doubles;
  /** Group k holds the breakpoints from `groupStarts[k]` up to `groupStarts[k + 1]`. */
  private readonly groupStarts: Integers;
  /** The longest step that the breakpoints not yet passed allow. */
  private reach: f64 = 0;

  constructor(readonly tableau: Tableau) {
    const size = tableau.matrix.columnCount + 1;
    this.variables = newIntegers(size);
    this.slacks = newDoubles(size);
    this.rates = newDoubles(size);
    this.groupStarts = newIntegers(size);
  }

  choose(side: i32, violation: f64, smallestPivot: f64, feasibility: f64, optimality: f64): i32 {
    const enough = feasibility + SUM_ERROR * violation;
    const sign = side === AT_UPPER ? 1.0 : -1.0;
    const all = this.collect(sign, smallestPivot);
    this.measure(all, sign, optimality);
    const count = this.keepNearest(all, violation);
    let groups = 0;
    this.remaining = violation;
    for (let passed = 0; passed < count && this.remaining > enough; ) {
      const from = passed;
      passed = this.passGroup(from, count, optimality);
      // Only numbers that overflowed can leave a group empty.
      if (passed === from) break;
      this.groupStarts[++groups] = passed;
    }
    return groups === 0 || (this.remaining > enough && count === all) ? -1 : this.choosePivot(groups);
  }

  /** Lists the variables whose reduced cost the step moves towards the wrong sign. */
  private collect(sign: f64, smallestPivot: f64): i32 {
    const variables = this.variables;
    const status = this.tableau.status;
    const entries = this.tableau.row.value.hi;
    const index = this.tableau.row.index;
    let count = 0;
    for (let entry = 0, last = this.tableau.row.count; entry < last; entry++) {
      const variable = index[entry];
      const value = entries[variable];
      const immune = select(AT_UPPER, AT_LOWER, sign * value > 0);
      variables[count] = variable;
      count += <i32>(status[variable] !== immune) & <i32>(abs(value) > smallestPivot);
    }
    return count;
  }

  private measure(count: i32, sign: f64, tolerance: f64): void {
    const variables = this.variables;
    const slacks = this.slacks;
    const rates = this.rates;
    const entries = this.tableau.row.value.hi;
    const reducedCosts = this.tableau.reducedCost.hi;
    let reach = Infinity;
    for (let entry = 0; entry < count; entry++) {
      const value = entries[variables[entry]];
      const slack = copysign(1.0, sign * value) * reducedCosts[variables[entry]];
      const rate = abs(value);
      slacks[entry] = slack;
      rates[entry] = rate;
      if (slack + tolerance < reach * rate) reach = (slack + tolerance) / rate;
    }
    this.reach = reach;
  }

  /** Moves to the front enough of the nearest breakpoints to use up the violation. */
  private keepNearest(count: i32, violation: f64): i32 {
    const slacks = this.slacks;
    const rates = this.rates;
    let kept = 0;
    let used = 0.0;
    for (let limit = larger(this.reach, 0); kept < count && used < violation; ) {
      let nextLimit = Infinity;
      for (let entry = kept; entry < count; entry++) {
        if (slacks[entry] > limit * rates[entry]) {
          if (slacks[entry] < nextLimit * rates[entry]) nextLimit = slacks[entry] / rates[entry];
        } else {
          used += this.effect(entry);
          this.swap(entry, kept++);
        }
      }
      limit = 8 * nextLimit;
    }
    return kept;
  }

  /** Passes the breakpoints within `reach`, and returns the new number passed. */
  private passGroup(from: i32, count: i32, tolerance: f64): i32 {
    const slacks = this.slacks;
    const rates = this.rates;
    const limit = larger(this.reach, 0) * (1 + 4 * f64.EPSILON);
    let reach = Infinity;
    let passed = from;
    for (let entry = from; entry < count; entry++) {
      if (slacks[entry] > limit * rates[entry]) {
        if (slacks[entry] + tolerance < reach * rates[entry])
          reach = (slacks[entry] + tolerance) / rates[entry];
      } else {
        this.remaining -= this.effect(entry);
        this.swap(entry, passed++);
      }
    }
    this.reach = reach;
    return passed;
  }

  private choosePivot(groups: i32): i32 {
    const starts = this.groupStarts;
    const enough = min(PIVOT_SHARE * this.rates[this.steepest(0, starts[groups])], 1);
    let group = groups - 1;
    while (group > 0 && this.rates[this.steepest(starts[group], starts[group + 1])] < enough) group--;
    this.flipCount = starts[group];
    return this.variables[this.steepest(starts[group], starts[group + 1])];
  }

  private steepest(from: i32, to: i32): i32 {
    const rates = this.rates;
    let best = from;
    for (let entry = from; entry < to; entry++) if (rates[entry] > rates[best]) best = entry;
    return best;
  }

  /** How much of the violation a flip removes. A variable between its bounds enters rather than flips. */
  private effect(entry: i32): f64 {
    const variable = this.variables[entry];
    return this.tableau.status[variable] === AT_ZERO
      ? Infinity
      : this.rates[entry] * this.tableau.width(variable);
  }

  private swap(first: i32, second: i32): void {
    swap(this.variables, first, second);
    swap(this.slacks, first, second);
    swap(this.rates, first, second);
  }
}

export function newDualRatioTest(tableau: Tableau): DualRatioTest {
  return new DualRatioTest(tableau);
}

/** The entering variable, or -1. `side` is the bound that the leaving variable violates. */
export function chooseEntering(
  test: DualRatioTest,
  side: i32,
  violation: f64,
  smallestPivot: f64,
  feasibility: f64,
  optimality: f64,
): i32 {
  return test.choose(side, violation, smallestPivot, feasibility, optimality);
}

export function remainingViolation(test: DualRatioTest): f64 {
  return test.remaining;
}

/** Moves the passed variables to their other bounds, and sets `effect` to the matrix times those moves. */
export function flipBounds(test: DualRatioTest, effect: Vector): void {
  const tableau = test.tableau;
  clear(effect);
  for (let entry = 0; entry < test.flipCount; entry++) {
    const variable = test.variables[entry];
    const before = tableau.value[variable];
    place(tableau, variable, tableau.status[variable] === AT_LOWER ? AT_UPPER : AT_LOWER);
    const move = minusProduct(tableau.value[variable], before, real(1));
    tableau.addColumn(effect, move, variable);
  }
}
