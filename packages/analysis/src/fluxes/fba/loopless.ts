import {
  type Limits,
  type LinearProgram,
  largestMagnitude,
  ProgramBuilder,
  Quad,
  type QuadArray,
  type Solution,
  type SolverOptions,
  solve,
} from "@me/lp";
import type { Model, Reaction } from "@me/model";
import { rowActivities } from "../../solving/activities.js";
import type { Baseline } from "../../solving/baseline.js";
import { optimalFace } from "../../solving/regions.js";
import { withoutNoise } from "../../solving/resolution.js";
import { resolutionOf, SOLUTION_NOISE } from "../../solving/tolerances.js";
import { movedTo } from "./flux-choice.js";

/**
 * Takes the largest cycle w out of the fluxes v. `Sw = 0`, w has no part in a boundary reaction, `v - w` is
 * still optimal, and no flux grows or turns round. Solving for w, not for `v - w`, keeps the rounding errors
 * of v out of the equations, so `w = 0` is exactly feasible.
 */
export function withoutCycles(
  model: Model,
  { program, solution }: Baseline,
  options: SolverOptions & Limits,
): Solution {
  if (solution.status !== "optimal") return solution;
  const resolution = resolutionOf(options);
  const face = optimalFace(program, solution, options).program;
  const cycle = solve(cycleProgram(model, face, solution.primal), { ...options, basis: undefined });
  const primal = solution.primal.slice();
  for (let column = 0; column < primal.length; column++) {
    const flux = primal.get(column);
    primal.set(column, withoutNoise(flux.minus(cycle.primal.get(column)), resolution * Math.abs(flux.hi)));
  }
  const moved = movedTo(program, solution, primal, cycle, options);
  if (moved.status !== "uncertified") return moved;
  const direct = solve(cycleFreeProgram(model, face, solution.primal), { ...options, basis: undefined });
  return movedTo(program, solution, direct.primal, direct, options);
}

/** The same problem in `v - w`, for where w cancels so much of v that their difference keeps too few digits. */
function cycleFreeProgram(model: Model, face: LinearProgram, fluxes: QuadArray): LinearProgram {
  const builder = new ProgramBuilder(face);
  // A flux that is held gives way by its rounding.
  const rounding = SOLUTION_NOISE * largestMagnitude(fluxes);
  for (const [column, reaction] of model.reactions.entries()) {
    const flux = fluxes.get(column);
    const give = Quad.from(Math.sign(flux.hi) * Math.min(rounding, Math.abs(flux.hi)));
    const ends = [isBoundary(reaction) ? flux.minus(give) : Quad.ZERO, flux.plus(give)];
    const [least, most] = flux.hi > 0 ? ends : ends.reverse();
    const [lower, upper] = [face.columnLower.get(column), face.columnUpper.get(column)];
    builder.setCost(column, Math.sign(flux.hi));
    builder.setColumnBounds(
      column,
      smaller(larger(least, lower), upper),
      larger(smaller(most, upper), lower),
    );
  }
  return builder.build({ sense: "minimize" });
}

function cycleProgram(model: Model, face: LinearProgram, fluxes: QuadArray): LinearProgram {
  const builder = new ProgramBuilder(face);
  for (const [column, reaction] of model.reactions.entries()) {
    const flux = fluxes.get(column);
    const [least, most] = room(flux, face.columnLower.get(column), face.columnUpper.get(column));
    const [lower, upper] = flux.hi > 0 ? [Quad.ZERO, smaller(most, flux)] : [larger(least, flux), Quad.ZERO];
    builder.setCost(column, Math.sign(flux.hi));
    if (isBoundary(reaction)) builder.setColumnBounds(column, 0, 0);
    else builder.setColumnBounds(column, lower, upper);
  }
  const { activities } = rowActivities(face, fluxes, (row) => row >= model.metabolites.length);
  for (let row = 0; row < builder.rowCount; row++) {
    if (row < model.metabolites.length) builder.setRowBounds(row, 0, 0);
    else
      builder.setRowBounds(row, ...room(activities.get(row), face.rowLower.get(row), face.rowUpper.get(row)));
  }
  return builder.build({ sense: "maximize" });
}

/** Whether the reaction only makes, or only uses, its metabolites. */
function isBoundary({ metabolites }: Reaction): boolean {
  const signs = new Set(Array.from(metabolites.values(), (value) => Math.sign(Number(value))));
  return metabolites.size === 1 || (signs.size === 1 && !signs.has(Number.NaN));
}

/** How much can be taken from a value that must stay within bounds. Zero is always allowed. */
function room(value: Quad, lower: Quad, upper: Quad): [least: Quad, most: Quad] {
  if (lower.compare(upper) === 0) return [Quad.ZERO, Quad.ZERO];
  return [smaller(value.minus(upper), Quad.ZERO), larger(value.minus(lower), Quad.ZERO)];
}

function smaller(a: Quad, b: Quad): Quad {
  return a.compare(b) <= 0 ? a : b;
}

function larger(a: Quad, b: Quad): Quad {
  return a.compare(b) >= 0 ? a : b;
}
