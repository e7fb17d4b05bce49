/** How far an optimum moves when the data change in their last digits (Ma et al. 2017, Tables 6 to 8). */
import {
  InputError,
  type Limits,
  type LinearProgram,
  Quad,
  type QuadArray,
  type QuadLike,
  type Solution,
  type SolverOptions,
  solve,
} from "@me/lp";
import type { Model } from "@me/model";
import { type Context, singleAnalysis } from "../../running/define.js";
import { toProgram } from "../../solving/program.js";
import definition from "./robustness.definition.js";

/** What the paper's MPS files could hold. */
const PAPER_DIGITS = 6;
/** The paper compares the fluxes above its feasibility tolerance. */
const SMALLEST_FLUX = 1e-15;

export interface RobustnessOptions extends SolverOptions, Limits {
  /** The growth rate at which an ME model is solved. */
  readonly mu?: QuadLike;
  /** Round every number to this many significant digits. The default, with 6. */
  readonly round?: number;
  /** Instead, move every number that is no integer by a random relative amount of up to this. */
  readonly perturb?: number;
  /** Picks the random amounts; 1 by default. */
  readonly seed?: number;
}

type DataChange = { readonly round: number } | { readonly perturb: number; readonly seed: number };

export interface FluxChange {
  readonly reaction: string;
  readonly flux: Quad;
  readonly changedFlux: Quad;
  /** `|v - w| / max(|v|, |w|)`. */
  readonly relativeDifference: number;
}

export interface Robustness {
  readonly original: Solution;
  readonly changed: Solution;
  readonly change: DataChange;
  /** How many coefficients, costs and bounds the change moved. */
  readonly changedNumbers: number;
  /** A flux counts as moved beyond this relative difference, which is about ten times that of the data. */
  readonly threshold: number;
  /** Of the objectives, when both problems have an optimum. */
  readonly relativeDifference?: number;
  /** The fluxes above 1e-15 in either optimum, those that moved most first. */
  readonly fluxes: readonly FluxChange[];
}

/** The changed problem starts from the first one's basis, so that a choice among equal optima moves no flux. */
function robustness(model: Model, options: RobustnessOptions, { warn }: Context): Robustness {
  const change = chooseChange(options);
  const threshold =
    "round" in change ? Number(`1e${1 - change.round}`) : Quad.from(change.perturb).times(Quad.from(10)).hi;
  const program = toProgram(model, options.mu);
  const { changedProgram, changedNumbers } = changeProgram(program, change);
  if (changedNumbers === 0)
    warn("no number changed, so the problems are the same; try fewer digits with --round");
  const original = solve(program, options);
  const changed = solve(changedProgram, { ...options, basis: original.basis });
  const solved = { original, changed, change, changedNumbers, threshold };
  if (original.status !== "optimal" || changed.status !== "optimal") return { ...solved, fluxes: [] };
  const fluxes = program.columnNames
    .map((reaction, column) => {
      const [flux, changedFlux] = [original.primal.get(column), changed.primal.get(column)];
      return { reaction, flux, changedFlux, relativeDifference: relativeDifference(flux, changedFlux) };
    })
    .filter(({ flux, changedFlux }) => Math.max(Math.abs(flux.hi), Math.abs(changedFlux.hi)) > SMALLEST_FLUX)
    .sort((a, b) => b.relativeDifference - a.relativeDifference);
  return { ...solved, relativeDifference: relativeDifference(original.objective, changed.objective), fluxes };
}

function chooseChange({ round, perturb, seed = 1 }: RobustnessOptions): DataChange {
  if (perturb === undefined) return { round: round ?? PAPER_DIGITS };
  if (round !== undefined) throw new InputError("Round the data or perturb them, not both");
  if (!(perturb > 0 && perturb < 1))
    throw new InputError(`A perturbation lies between 0 and 1, not ${perturb}`);
  return { perturb, seed };
}

/**
 * A perturbation spares integers, which count molecules. Equal magnitudes move together, as in rounding:
 * a reaction that used a little more ATP than it gave ADP could never run.
 */
function changeValue(value: Quad, change: DataChange): Quad {
  if ("round" in change) return Quad.from(value.toString(change.round));
  if (Number.isInteger(value.hi)) return value;
  return value.plus(value.times(new Quad(change.perturb * noise(value.hi, change.seed), 0)));
}

/** From -1 up to 1: a hash of the magnitude and the seed, so that the order of the model does not matter. */
function noise(value: number, seed: number): number {
  let hash = 0;
  for (const character of `${seed} ${Math.abs(value)} `) {
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash / 2 ** 31;
}

function changeProgram(
  program: LinearProgram,
  change: DataChange,
): { changedProgram: LinearProgram; changedNumbers: number } {
  let changedNumbers = 0;
  const changeAll = (values: QuadArray, least?: QuadArray): QuadArray => {
    const result = values.slice();
    for (let index = 0; index < values.length; index++) {
      if (values.hi[index] === 0 || !Number.isFinite(values.hi[index])) continue;
      const moved = changeValue(values.get(index), change);
      result.set(index, least && moved.compare(least.get(index)) < 0 ? least.get(index) : moved);
      if (result.get(index).compare(values.get(index)) !== 0) changedNumbers++;
    }
    return result;
  };
  const [columnLower, rowLower] = [changeAll(program.columnLower), changeAll(program.rowLower)];
  const changedProgram = {
    ...program,
    matrix: { ...program.matrix, value: changeAll(program.matrix.value) },
    cost: changeAll(program.cost),
    columnLower,
    columnUpper: changeAll(program.columnUpper, columnLower),
    rowLower,
    rowUpper: changeAll(program.rowUpper, rowLower),
  };
  return { changedProgram, changedNumbers };
}

function relativeDifference(a: Quad, b: Quad): number {
  const difference = Math.abs(a.minus(b).hi);
  return difference === 0 ? 0 : difference / Math.max(Math.abs(a.hi), Math.abs(b.hi));
}

export default singleAnalysis(definition, robustness);
