/**
 * The model's LP at a modest growth, with artificial supplies of what it needs and with its closed uptakes as
 * further columns. It is feasible from the start, so each question is a minimum, which is quicker than a proof of
 * infeasibility.
 */

import {
  AT_LOWER,
  BASIC,
  type Basis,
  type LinearProgram,
  ProgramBuilder,
  Quad,
  QuadArray,
  type Solution,
  Solver,
} from "@me/lp";
import {
  biologyOf,
  findExchanges,
  indexById,
  isBiomass,
  isExpression,
  isMeModel,
  type Model,
  parseFormula,
} from "@me/model";
import type { SolveOptions } from "../running/define.js";
import { toProgram } from "../solving/program.js";
import { denoised } from "../solving/resolution.js";
import { fitted } from "../solving/warm-solver.js";
import { restored, type Tightening } from "./changes.js";
import { type Conversion, type Opening, settled } from "./metabolism.js";

/** What the LP asks of a metabolic model's objective, as an amount and as a share of the most that is possible. */
const MODEST_GROWTH = 1e-3;
/** The limit at which a closed uptake is opened. */
export const UPTAKE_LIMIT = 10;
/** A building block is supplied before anything that is built of it, and before a by-product is taken away. */
const LAST_RESORT = 1e6;
const USUAL_ATOMS = 30;

interface Supply {
  readonly row: number;
  /** -1 where a by-product is taken away. */
  readonly sign: 1 | -1;
  readonly cost: number;
  readonly place: number;
}

export interface Uptake extends Opening {
  readonly id: string;
  readonly limit: number;
  /** Small molecules are preferred, and above all an uptake that was open before. */
  readonly cost: number;
  readonly place: number;
}

export class Shortage {
  /** The rows of what the forced reactions use, and in an ME model of what its genes and proteins are made of. */
  readonly precursors = new Set<number>();
  readonly supplies: Supply[] = [];
  readonly uptakes: Uptake[] = [];
  private readonly plain: LinearProgram;
  private readonly program: LinearProgram;
  private solver: Solver;
  /** The row that asks a metabolic model for growth, and how much it asks. */
  private readonly growthRow?: number;
  private floor = MODEST_GROWTH;
  last?: Solution;

  constructor(
    model: Model,
    conversions: readonly Conversion[],
    mu: Quad | undefined,
    original: Model | undefined,
    private readonly options: SolveOptions,
  ) {
    this.plain = toProgram(model, mu);
    const builder = new ProgramBuilder(this.plain);
    const { cost, columnLower, columnUpper, matrix } = this.plain;
    const aims = [...cost.hi.keys()].filter((column) => cost.hi[column] !== 0);
    const isGrowing = mu === undefined && aims.length > 0 && model.sense === "maximize";
    const weights = aims.map((column) => [column, cost.get(column)] as const);
    if (isGrowing) this.growthRow = builder.addRow("growth", 0, Infinity, weights);
    const blocks = buildingBlocks(model, conversions);
    const wanted = new Map<number, number>();
    const { parts, processOf } = biologyOf(model);
    for (const [column, reaction] of model.reactions.entries()) {
      const isForward = columnLower.hi[column] > 0 || (isGrowing && cost.hi[column] > 0);
      const way = isForward ? 1 : columnUpper.hi[column] < 0 ? -1 : 0;
      const isBoundary = matrix.start[column + 1] - matrix.start[column] === 1;
      if (way === 0 && (!blocks || parts.has(reaction.id) || isBoundary)) continue;
      const process = processOf(reaction);
      const isEssential = way !== 0 || process === "Translation" || process === "Transcription";
      for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
        const [row, amount] = [matrix.index[entry], matrix.value.hi[entry] * (way || 1)];
        const isBlock = amount < 0 && (blocks?.has(row) ?? true);
        if (row >= model.metabolites.length || amount === 0 || (way === 0 && !isBlock)) continue;
        if (isBlock && isEssential) this.precursors.add(row);
        wanted.set(2 * row + Number(amount > 0), isBlock ? 1 : LAST_RESORT);
      }
    }
    for (const [key, price] of wanted) {
      const [row, sign] = [key >> 1, key & 1 ? -1 : 1] as const;
      this.supplies.push({
        row,
        sign,
        cost: price,
        place: builder.addColumn("", 0, 0, Infinity, [[row, sign]]),
      });
    }
    const columns = indexById(model.reactions);
    for (const { reaction, metabolite, uptakeSign } of findExchanges(model)) {
      const column = columns.get(reaction.id) ?? -1;
      const side = uptakeSign > 0 ? "upperBound" : "lowerBound";
      if (isExpression(reaction[side]) || Number(reaction[side]) !== 0) continue;
      // To feed the cell its own biomass, or its product, is no remedy.
      if (isBiomass(reaction) || (isGrowing && uptakeSign * cost.hi[column] < 0)) continue;
      const before =
        uptakeSign *
        Number(original?.reactions[indexById(original.reactions).get(reaction.id) ?? -1]?.[side]);
      const atoms = [...(parseFormula(metabolite.formula ?? "")?.values() ?? [USUAL_ATOMS])];
      const entries = Array.from(
        matrix.index.subarray(matrix.start[column], matrix.start[column + 1]),
        (row, offset) => {
          return [row, matrix.value.get(matrix.start[column] + offset).times(Quad.from(uptakeSign))] as const;
        },
      );
      this.uptakes.push({
        id: reaction.id,
        column,
        forward: uptakeSign > 0,
        backward: uptakeSign < 0,
        limit: before > 0 ? before : UPTAKE_LIMIT,
        cost: before > 0 ? 1e-3 : 1 + atoms.reduce((sum, count) => sum + count, 0),
        place: builder.addColumn("", 0, 0, 0, entries),
      });
    }
    this.program = builder.build({ sense: "minimize" });
    this.solver = new Solver(this.program, options);
    this.lowerFloor([], true);
  }

  /** The supplies that the model cannot do without, given these uptakes and without these edits. Undefined if none suffice. */
  needs(open: readonly Uptake[] = [], undone: readonly Tightening[] = []): Supply[] | undefined {
    const point = this.minimize(this.supplies, open, true, undone);
    return point && this.supplies.filter(({ place }) => point.hi[place] !== 0);
  }

  /**
   * Whether uptakes alone can do. A starved basis is too ill-conditioned to start from, and with free uptakes nearly
   * every point ties, so this starts cold and with each at its price.
   */
  canBeFed(): boolean {
    this.lowerFloor(this.uptakes, false);
    this.solver.dispose();
    this.solver = new Solver(this.program, this.options);
    const dear = this.supplies.map(({ place }) => ({ place, cost: LAST_RESORT }));
    const point = this.minimize([...this.uptakes, ...dear], this.uptakes, true);
    return (
      point !== undefined &&
      (dear.every(({ place }) => point.hi[place] === 0) || this.needs(this.uptakes)?.length === 0)
    );
  }

  /** Those of these uptakes that are used when their cost is least, without supplies. */
  uses(open: readonly Uptake[]): Uptake[] | undefined {
    const point = this.minimize(open, open, false);
    return point && open.filter(({ place }) => point.hi[place] !== 0);
  }

  /** The last basis, for the model's own LP with those uptakes opened. */
  ownBasis(): Basis | undefined {
    if (!this.last) return undefined;
    const basis = fitted(this.last.basis, this.plain);
    for (const { column, place } of this.uptakes) {
      if (this.last.basis.columns[place] === BASIC) basis.columns[column] = BASIC;
      else if (this.last.primal.hi[place] !== 0) basis.columns[column] = AT_LOWER;
    }
    return basis;
  }

  dispose(): void {
    this.solver.dispose();
  }

  /** A model may be unable to reach even a modest growth, and still grow. */
  private lowerFloor(open: readonly Uptake[], isSupplied: boolean): void {
    if (this.growthRow === undefined) return;
    const { floor, plain } = this;
    const gains = Array.from(plain.cost.hi, (cost, place) => ({ place, cost: -cost }));
    this.floor = 0;
    const most = this.minimize(gains, open, isSupplied) ? -Number(this.last?.objective) : 0;
    this.floor = most > 0 ? Math.min(floor, Number((MODEST_GROWTH * most).toPrecision(2))) : floor;
  }

  private minimize(
    priced: readonly Pick<Supply, "place" | "cost">[],
    open: readonly Uptake[],
    isSupplied: boolean,
    undone: readonly Tightening[] = [],
  ): QuadArray | undefined {
    const cost = QuadArray.zeros(this.program.cost.length);
    const { columnLower, columnUpper } = restored(this.program, undone);
    for (const item of priced) cost.hi[item.place] = item.cost;
    for (const { place, limit } of open) columnUpper.set(place, Quad.from(limit));
    if (!isSupplied) for (const { place } of this.supplies) columnUpper.hi[place] = 0;
    const rowLower = this.program.rowLower.slice();
    if (this.growthRow !== undefined) rowLower.set(this.growthRow, Quad.from(this.floor));
    const program = { ...this.program, cost, columnLower, columnUpper, rowLower };
    this.solver.setProgram(program);
    const solution = settled(this.solver.solve(this.options));
    if (solution.status !== "optimal") return undefined;
    this.last = denoised(() => program, solution, this.options);
    return this.last.primal;
  }
}

/** In an ME model, the rows of the small molecules: those of metabolism that are no catalyst. */
function buildingBlocks(model: Model, conversions: readonly Conversion[]): Set<number> | undefined {
  if (!isMeModel(model)) return undefined;
  const { parts, kindOf } = biologyOf(model);
  const blocks = new Set(conversions.flatMap(({ entries }) => entries.map(([row]) => row)));
  const rows = indexById(model.metabolites);
  for (const { id, metabolites } of model.reactions) {
    if (parts.size > 0 && !parts.has(id)) continue;
    for (const [metabolite, value] of metabolites)
      if (isExpression(value)) blocks.delete(rows.get(metabolite) ?? -1);
  }
  for (const row of blocks) {
    const kind = kindOf(model.metabolites[row].id);
    if (kind === "macromolecule" || kind === "tally") blocks.delete(row);
  }
  return blocks;
}
