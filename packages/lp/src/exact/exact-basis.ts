import { AT_LOWER, AT_UPPER, AT_ZERO, allowedStatus, BASIC, type Basis } from "../basis.js";
import type { Fractions } from "./fraction.js";
import { dot, type IntegerColumn, type IntegerForm, subtractColumn } from "./integer-form.js";
import { ModularLu, PRIMES } from "./modular-lu.js";
import { type IntegerSystem, solveByLifting } from "./p-adic.js";

/** A basis of an integer form, and the exact vectors that it stands for. Each has an entry per variable. */
export class ExactBasis {
  readonly status: Uint8Array;
  private basic: number[] = [];
  private matrix: IntegerColumn[] = [];
  private factors: ModularLu;

  constructor(
    readonly form: IntegerForm,
    { columns, rows }: Basis,
    private readonly checkLimits: () => void,
  ) {
    this.status = Uint8Array.from([...columns, ...rows]);
    for (const [variable, wanted] of this.status.entries()) this.place(variable, wanted);
    this.factors = this.factorize();
  }

  /** Gives a variable a status, or the nearest one that its bounds allow. */
  place(variable: number, wanted: number): void {
    const { lower, upper } = this.form;
    const sign = (bound: bigint): number => Math.sign(Number(bound));
    const [low, high] = [lower[variable], upper[variable]];
    this.status[variable] = allowedStatus(
      wanted,
      low === undefined ? -Infinity : sign(low),
      high === undefined ? Infinity : sign(high),
    );
  }

  exchange(entering: number, leaving: number, side: number): void {
    this.place(entering, BASIC);
    this.place(leaving, side);
    if (entering !== leaving) this.factors = this.factorize();
  }

  /** The basic solution. */
  values(): Fractions {
    const { lower, upper } = this.form;
    const resting = Array.from(this.status, (status, variable) => {
      return (status === AT_LOWER ? lower[variable] : status === AT_UPPER ? upper[variable] : 0n) ?? 0n;
    });
    return this.completed(resting);
  }

  /** How all variables move as the nonbasic `variable` moves by `step`. */
  edge(variable: number, step: bigint): Fractions {
    return this.completed(this.form.columns.map((_, other) => (other === variable ? step : 0n)));
  }

  /** `cost - [A -I]'y`, for the y that makes it zero on the basis. On the rows it is the duals themselves. */
  reducedCosts(cost: readonly bigint[]): Fractions {
    const { factors, matrix } = this;
    const transposed: IntegerSystem = {
      prime: factors.prime,
      solveModular: (right) => factors.solveTransposed(right),
      subtractProduct: (target, y) => {
        for (let position = 0; position < matrix.length; position++)
          target[position] -= dot(matrix[position], y);
      },
    };
    const right = this.basic.map((variable) => cost[variable]);
    const { numerators: y, denominator } = solveByLifting(transposed, right, this.checkLimits);
    const numerators = this.form.columns.map((column, variable) =>
      this.status[variable] === BASIC ? 0n : cost[variable] * denominator - dot(column, y),
    );
    return { numerators, denominator };
  }

  /** The solution of `[A -I] v = 0` that has these nonbasic values. */
  private completed(nonbasic: readonly bigint[]): Fractions {
    const { factors, matrix } = this;
    const system: IntegerSystem = {
      prime: factors.prime,
      solveModular: (right) => factors.solve(right),
      subtractProduct: (target, x) => {
        for (let position = 0; position < matrix.length; position++)
          subtractColumn(target, matrix[position], x[position]);
      },
    };
    const right = matrix.map(() => 0n);
    for (const [variable, column] of this.form.columns.entries())
      subtractColumn(right, column, nonbasic[variable]);
    const solved = solveByLifting(system, right, this.checkLimits);
    const numerators = nonbasic.map((value) => value * solved.denominator);
    for (const [position, variable] of this.basic.entries())
      numerators[variable] = solved.numerators[position];
    return { numerators, denominator: solved.denominator };
  }

  /** A basis that is singular modulo every prime is repaired with rows, as it may pass for regular in Quad. */
  private factorize(attempt = 0): ModularLu {
    const { columns, rowCount } = this.form;
    this.basic = [...this.status.keys()].filter((variable) => this.status[variable] === BASIC);
    this.matrix = this.basic.map((variable) => columns[variable]);
    const factors = new ModularLu(
      this.matrix,
      PRIMES[Math.min(attempt, PRIMES.length - 1)],
      this.checkLimits,
    );
    const deficiency = factors.deficiency();
    if (deficiency.length === 0) return factors;
    if (attempt >= PRIMES.length - 1) {
      for (const [position] of deficiency) this.place(this.basic[position], AT_ZERO);
      for (const [, row] of deficiency) this.place(columns.length - rowCount + row, BASIC);
    }
    return this.factorize(attempt + 1);
  }
}
