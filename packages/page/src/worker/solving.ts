/** One model under changing edits. Each solve starts from the unedited optimum, so like edits give like fluxes. */
import {
  type ExchangeFlow,
  type FbaResult,
  type GrowthResult,
  growth,
  netFluxes,
  summarizeExchanges,
  toFbaResult,
  toProgram,
} from "@me/analysis";
import { type LinearProgram, type Quad, Solver } from "@me/lp";
import type { Model } from "@me/model";
import { applyEdits, type Edit } from "../core/edits.js";
import type { Flow, ShownSolution } from "../core/messages.js";

export interface Solved {
  readonly model: Model;
  readonly result: FbaResult | GrowthResult;
  readonly value?: Quad;
  readonly mu?: Quad;
}

export class Solving {
  private held?: { readonly solver: Solver; readonly program: LinearProgram; model: Model };
  private unedited?: Solved;
  private last?: { readonly key: string; readonly solved: Solved };

  constructor(readonly original: Model) {}

  solve(edits: readonly Edit[]): Solved {
    this.unedited ??= this.solveModel(this.original);
    if (edits.length === 0) return this.unedited;
    const key = JSON.stringify(edits, (_, value) => (typeof value === "number" ? String(value) : value));
    if (this.last?.key !== key)
      this.last = { key, solved: this.solveModel(applyEdits(this.original, edits)) };
    return this.last.solved;
  }

  private solveModel(model: Model): Solved {
    const { mu, result: { solution } = { solution: undefined } } = this.unedited ?? {};
    if (model.growthSymbol !== undefined) {
      const result = growth(model, { start: solution && { mu, solution } });
      return { model, result, value: result.mu, mu: result.mu };
    }
    const { solver, program } = this.hold(model);
    if (solution) solver.setBasis(solution.basis);
    const result = toFbaResult(program, solver.solve());
    return { model, result, value: result.objective };
  }

  /** Edits leave the matrix alone, so the solver is told only of the reactions that are new objects. */
  private hold(model: Model): { solver: Solver; program: LinearProgram } {
    if (!this.held) {
      const program = toProgram(model);
      this.held = { solver: new Solver(program), program, model };
    }
    const { solver, model: before } = this.held;
    if (model.sense !== before.sense) solver.setSense(model.sense);
    for (const [column, reaction] of model.reactions.entries()) {
      if (reaction === before.reactions[column]) continue;
      solver.setColumnBounds(column, reaction.lowerBound, reaction.upperBound);
      solver.setCost(column, reaction.objectiveCoefficient);
    }
    this.held.model = model;
    return this.held;
  }
}

export function shownSolution({ model, result: { status, fluxes, solution }, value }: Solved): ShownSolution {
  if (status !== "optimal" || !fluxes || !solution || !value) return { status, uptake: [], secretion: [] };
  const { uptake, secretion } = summarizeExchanges(model, fluxes);
  return {
    status,
    value: Number(value),
    digits: value.toShortestString(),
    error: solution.error,
    fluxes: solution.primal.hi.slice(),
    netFluxes: new Map(Array.from(netFluxes(model, fluxes), ([id, flux]) => [id, Number(flux)])),
    uptake: uptake.map(flowOf),
    secretion: secretion.map(flowOf),
    basis: solution.basis,
  };
}

function flowOf({ reaction, metabolite: { id, name }, rate }: ExchangeFlow): Flow {
  return { reaction: reaction.id, metabolite: id, name: name || id, rate: Number(rate) };
}
