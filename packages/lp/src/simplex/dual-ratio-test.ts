/**
 * The bound-flipping ratio test with Harris's tolerance (Koberstein 2005, section 6.2.2). The dual step
 * passes breakpoints, flipping their variables to the other bound, for as long as the leaving variable
 * stays infeasible. Breakpoints within the tolerance form a group, whose largest entry is the pivot.
 */
import { AT_LOWER, AT_UPPER, AT_ZERO } from "../basis.js";
import type { Tolerances } from "./context.js";
import { gap, type Tableau } from "./tableau.js";

/** A group whose largest entry is below this share of the largest passed gives way to an earlier one. */
const PIVOT_SHARE = 0.1;

/** The flips are summed in Double, so this share of the violation may be left by rounding alone. */
const SUM_ERROR = 1e-13;

export class DualRatioTest {
  /** The breakpoints, in the order passed. The first `flipCount` variables flip. */
  readonly variables: Int32Array;
  flipCount = 0;
  /** When there is no entering variable: the violation left after every possible flip. */
  remaining = 0;
  /** Each breakpoint's distance from dual infeasibility, and the rate at which the step uses it up. */
  private readonly slacks: Float64Array;
  private readonly rates: Float64Array;
  private readonly groupEnds: number[] = [];
  /** The longest step that the breakpoints not yet passed allow. */
  private reach = 0;

  constructor(private readonly tableau: Tableau) {
    const { variableCount } = tableau.form;
    this.variables = new Int32Array(variableCount);
    this.slacks = new Float64Array(variableCount);
    this.rates = new Float64Array(variableCount);
  }

  /** The entering variable, or -1. `side` is the bound that the leaving variable violates. */
  choose(side: number, violation: number, smallestPivot: number, tolerances: Tolerances): number {
    const { optimality } = tolerances;
    const feasibility = tolerances.feasibility + SUM_ERROR * violation;
    const all = this.collect(side === AT_UPPER ? 1 : -1, smallestPivot, optimality);
    const count = this.keepNearest(all, violation);
    this.groupEnds.length = 0;
    this.remaining = violation;
    for (let passed = 0; passed < count && this.remaining > feasibility; ) {
      passed = this.passGroup(passed, count, optimality);
      this.groupEnds.push(passed);
    }
    return this.remaining > feasibility && count === all ? -1 : this.choosePivot();
  }

  private collect(sign: number, smallestPivot: number, tolerance: number): number {
    const { variables, slacks, rates } = this;
    const { status, reducedCost, row } = this.tableau;
    const { hi: entries, index, count: rowCount } = row;
    const reducedCosts = reducedCost.hi;
    let reach = Infinity;
    let count = 0;
    for (let entry = 0; entry < rowCount; entry++) {
      const variable = index[entry];
      const signed = sign * entries[variable];
      const place = status[variable];
      const direction = place === AT_ZERO ? Math.sign(signed) : 1 - 2 * (place - AT_LOWER);
      const rate = direction * signed;
      if (rate <= smallestPivot) continue;
      const slack = direction * reducedCosts[variable];
      variables[count] = variable;
      slacks[count] = slack;
      rates[count++] = rate;
      if (slack + tolerance < reach * rate) reach = (slack + tolerance) / rate;
    }
    this.reach = reach;
    return count;
  }

  /** Moves to the front enough of the nearest breakpoints to use up the violation. */
  private keepNearest(count: number, violation: number): number {
    const { slacks, rates } = this;
    let kept = 0;
    let used = 0;
    for (let limit = Math.max(this.reach, 0); kept < count && used < violation; ) {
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
  private passGroup(from: number, count: number, tolerance: number): number {
    const { slacks, rates } = this;
    const limit = Math.max(this.reach, 0) * (1 + 4 * Number.EPSILON);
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

  private choosePivot(): number {
    const { groupEnds, rates } = this;
    let largest = 0;
    for (let entry = groupEnds[groupEnds.length - 1] - 1; entry >= 0; entry--)
      largest = Math.max(largest, rates[entry]);
    const enough = Math.min(PIVOT_SHARE * largest, 1);
    for (let group = groupEnds.length - 1; ; group--) {
      const first = group === 0 ? 0 : groupEnds[group - 1];
      let best = first;
      for (let entry = first; entry < groupEnds[group]; entry++) if (rates[entry] > rates[best]) best = entry;
      if (group === 0 || rates[best] >= enough) {
        this.flipCount = first;
        return this.variables[best];
      }
    }
  }

  /** How much of the violation a flip removes. A variable between its bounds enters rather than flips. */
  private effect(entry: number): number {
    const { status, lower, upper } = this.tableau;
    const variable = this.variables[entry];
    return status[variable] === AT_ZERO ? Infinity : this.rates[entry] * gap(upper, lower, variable);
  }

  private swap(first: number, second: number): void {
    const { variables, slacks, rates } = this;
    const variable = variables[first];
    const slack = slacks[first];
    const rate = rates[first];
    variables[first] = variables[second];
    slacks[first] = slacks[second];
    rates[first] = rates[second];
    variables[second] = variable;
    slacks[second] = slack;
    rates[second] = rate;
  }
}
