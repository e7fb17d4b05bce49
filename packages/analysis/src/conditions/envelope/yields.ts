/**
 * The lowest or the highest yield, P / U, over the fluxes that take up the substrate. By Dinkelbach's method (1967): a
 * yield Y is the highest if no point has P - Y U above zero, and otherwise the point that has most gives the next Y.
 */
import { type Basis, Quad, QuadArray, type QuadLike, type Status } from "@me/lp";
import { type Exchange, fluxTerms, type Model, reactionIndex } from "@me/model";
import { hasPoint } from "../../solving/outcomes.js";
import { toProgram } from "../../solving/program.js";
import { resolutionOf } from "../../solving/tolerances.js";
import { type SolveOptions, WarmSolver } from "../../solving/warm-solver.js";

export interface Yield {
  readonly status: Status;
  /** Null if none is taken up, or it is not known. Infinite if the product needs no substrate. */
  readonly value: Quad | null;
}

/** Each step reaches another vertex, and two or three are usual. */
const MOST_STEPS = 100;

export class YieldSearch {
  private readonly solver: WarmSolver;

  /** `way` is 1 for the highest yield and -1 for the lowest. */
  constructor(
    private readonly product: string,
    private readonly substrate: Exchange,
    private readonly way: number,
    private readonly options: SolveOptions,
  ) {
    this.solver = new WarmSolver(options);
  }

  /** `known` is the yield of any point, and `basis` a feasible one. */
  find(model: Model, mu: QuadLike | undefined, known: Quad | null, basis?: Basis): Yield {
    const { options, substrate } = this;
    const own = toProgram(model, mu);
    const column = reactionIndex(model, substrate.reaction.id);
    const [columnLower, columnUpper] = [own.columnLower.slice(), own.columnUpper.slice()];
    const [near, far] = substrate.uptakeSign > 0 ? [columnLower, columnUpper] : [columnUpper, columnLower];
    if (substrate.uptakeSign * far.hi[column] <= 0) return { status: "optimal", value: null };
    if (substrate.uptakeSign * near.hi[column] < 0) near.set(column, Quad.ZERO);
    const [way, sign] = [Quad.from(this.way), Quad.from(substrate.uptakeSign)];
    const terms = [...fluxTerms(model, this.product)];
    let best = known;
    for (let step = 0; step < MOST_STEPS; step++) {
      // Until a yield is known, the aim is any uptake.
      const cost = QuadArray.zeros(own.cost.length);
      for (const [place, part] of best ? terms : []) cost.hi[place] = this.way * part;
      cost.set(column, best ? cost.get(column).minus(way.times(best).times(sign)) : sign);
      const program = { ...own, sense: "maximize", cost, columnLower, columnUpper } as const;
      const solution = this.solver.solve(program, { basis: step === 0 ? basis : undefined, denoise: true });
      if (!hasPoint(solution)) return { status: solution.status, value: null };
      const fluxes = solution.ray ?? solution.primal;
      const made = terms.reduce(
        (sum, [place, part]) => sum.plus(fluxes.get(place).times(Quad.from(part))),
        Quad.ZERO,
      );
      const uptake = fluxes.get(column).times(sign);
      const gain = best ? way.times(made.minus(best.times(uptake))).hi : uptake.hi;
      if (gain <= resolutionOf(options) * Math.abs(best ? made.hi : 0))
        return { status: "optimal", value: best };
      if (uptake.hi <= 0) return { status: "optimal", value: Quad.from(this.way * Infinity) };
      best = made.dividedBy(uptake);
    }
    return { status: "uncertified", value: null };
  }
}
