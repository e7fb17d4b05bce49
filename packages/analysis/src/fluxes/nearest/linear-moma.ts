/** Linear MOMA: the least `sum |v - w|` from the reference w. */
import {
  AT_LOWER,
  AT_UPPER,
  BASIC,
  type Basis,
  feasibilityChecker,
  type Limits,
  type LinearProgram,
  ProgramBuilder,
  Quad,
  type QuadArray,
  Solver,
  type SolverOptions,
} from "@me/lp";
import { withClosed } from "../../solving/closing.js";
import type { NearestMethod, NearestPoint, NearestProblem, NearestSolver } from "./method.js";

export const linearMoma: NearestMethod = (problem, options) => new LinearMoma(problem, options);

/**
 * A column runs as far as its reference flux, and a twin carries what goes beyond. That needs no new row, and
 * a flux of zero is never the difference of two parts.
 */
export class LinearMoma implements NearestSolver {
  private readonly split: LinearProgram;
  private readonly twins = new Map<number, number>();
  private readonly solver: Solver;
  private wildType?: Basis;

  constructor(
    private readonly problem: NearestProblem,
    private readonly options: SolverOptions,
  ) {
    const { program, reference, start } = problem;
    const { matrix } = program;
    const builder = new ProgramBuilder(program);
    const statuses = [...start.basis.columns];
    for (let column = 0; column < matrix.columnCount; column++) {
      const [lower, upper] = [program.columnLower.get(column), program.columnUpper.get(column)];
      const flux = reference.get(column);
      builder.setCost(column, flux.compare(lower) <= 0 ? 1 : -1);
      if (flux.compare(lower) <= 0 || flux.compare(upper) >= 0) continue;
      const way = flux.hi < 0 ? -1 : 1;
      const [near, beyond]: [Quad, Quad][] =
        way > 0
          ? [
              [lower, flux],
              [Quad.ZERO, upper.minus(flux)],
            ]
          : [
              [flux, upper],
              [lower.minus(flux), Quad.ZERO],
            ];
      builder.setCost(column, -way);
      builder.setColumnBounds(column, ...near);
      const twin = builder.addColumn(`${program.columnNames[column]} beyond`, way, ...beyond);
      for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
        builder.addEntry(matrix.index[entry], twin, matrix.value.get(entry));
      }
      this.twins.set(column, twin);
      const [inner, outer] = way > 0 ? [AT_LOWER, AT_UPPER] : [AT_UPPER, AT_LOWER];
      const isBeyond = way * start.primal.get(column).compare(flux) > 0;
      statuses[twin] = isBeyond ? statuses[column] : inner;
      if (isBeyond) statuses[column] = outer;
      else if (statuses[column] !== BASIC && flux.hi === 0)
        statuses[column] = start.primal.hi[column] === 0 ? outer : inner;
    }
    this.split = builder.build({ sense: "minimize", offset: 0 });
    const basis = { columns: Uint8Array.from(statuses), rows: start.basis.rows };
    const typical = start.primal.select([...start.primal.hi.keys(), ...this.twins.keys()]);
    this.solver = new Solver(this.split, { ...options, basis, typical });
  }

  without(columns: readonly number[], limits: Limits): NearestPoint {
    const { solver, split, twins } = this;
    const { program, reference } = this.problem;
    // Many fluxes can be equally near, so each mutant starts from one basis, whichever came before it.
    if (this.wildType) solver.setBasis(this.wildType);
    const closed = columns.flatMap((column) => [column, twins.get(column) ?? column]);
    for (const column of closed) solver.setColumnBounds(column, 0, 0);
    const { status, primal, basis } = solver.solve(limits);
    for (const column of closed) {
      solver.setColumnBounds(column, split.columnLower.get(column), split.columnUpper.get(column));
    }
    if (status !== "optimal") return { status };
    if (columns.length === 0) this.wildType = basis;
    const fluxes = primal.slice(0, reference.length);
    for (const [column, twin] of twins) fluxes.set(column, fluxes.get(column).plus(primal.get(twin)));
    const holds =
      this.options.precision === "double" ||
      feasibilityChecker(withClosed(program, columns))(fluxes).certified;
    return holds
      ? { status, fluxes, distance: distanceBetween(fluxes, reference) }
      : { status: "uncertified" };
  }

  dispose(): void {
    this.solver.dispose();
  }
}

function distanceBetween(fluxes: QuadArray, reference: QuadArray): Quad {
  let sum = Quad.ZERO;
  for (let column = 0; column < fluxes.length; column++) {
    sum = sum.plus(fluxes.get(column).minus(reference.get(column)).abs());
  }
  return sum;
}
