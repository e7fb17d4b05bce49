/** Why a model does not grow and what would let it; or, if it grows, whether it makes energy from nothing. */
import { InputError, Quad, type Status, solve } from "@me/lp";
import { findExchanges, indexById, isZero, type Model } from "@me/model";
import { valueAt } from "../../expression/expression.js";
import type { FbaOptions } from "../../fba.js";
import { denoised } from "../../network/resolution.js";
import { withDeadline } from "../../outcomes.js";
import { toProgram } from "../../program/program.js";
import { blame, type Cause, traceGaps } from "./causes.js";
import { type EnergyCycle, energyCycles } from "./energy-cycles.js";
import {
  conversionsOf,
  Metabolism,
  type Opening,
  type SolveOptions,
  settled,
  Unsettled,
} from "./metabolism.js";
import { type Remedy, remediesOf } from "./remedies.js";
import { Shortage } from "./shortage.js";

export interface DiagnoseOptions extends FbaOptions {
  /** The model before it was edited, whose changed bounds are the first suspects. */
  readonly original?: Model;
  /** The most remedies to seek: by default 3, and 1 for an ME model. */
  readonly remedies?: number;
  /** Stop at what is missing. */
  readonly brief?: boolean;
}

export interface Diagnosis {
  /** `optimal` if the diagnosis is complete. After a limit or an uncertified LP, it holds what was found. */
  readonly status: Status;
  /** Whether the objective can be above zero; for an ME model, whether `mu` is feasible. Null if unknown. */
  readonly grows: boolean | null;
  /** The rate at which an ME model was examined. */
  readonly mu?: Quad;
  /** The metabolites that growth needs and cannot get. */
  readonly missing: readonly string[];
  /** The by-products of growth that it cannot be rid of. */
  readonly stuck: readonly string[];
  readonly causes: readonly Cause[];
  readonly remedies: readonly Remedy[];
  /** The energy carriers that were tested, and the cycles found. Only a model that grows is tested. */
  readonly carriers: readonly string[];
  readonly cycles: readonly EnergyCycle[];
}

type Findings = { -readonly [Key in keyof Diagnosis]: Diagnosis[Key] };

/** Below the largest rate of a slow organism, and above the rates at which terms in 1/mu make a model infeasible. */
const MODEST_RATE = 0.05;

export function diagnose(model: Model, options: DiagnoseOptions = {}): Diagnosis {
  const isMeModel = model.growthSymbol !== undefined;
  const { remedies = isMeModel ? 1 : 3 } = options;
  if (!Number.isInteger(remedies) || remedies < 0) {
    throw new InputError(`The number of remedies must be a whole number, not ${remedies}.`);
  }
  const mu = isMeModel ? Quad.from(options.mu ?? MODEST_RATE) : undefined;
  const empty = { missing: [], stuck: [], causes: [], remedies: [], carriers: [], cycles: [] };
  const findings: Findings = { status: "optimal", grows: null, mu, ...empty };
  try {
    // A basis of the model's own LP fits none of those solved here.
    examine(model, findings, { ...withDeadline(options), basis: undefined, typical: undefined, remedies });
  } catch (error) {
    if (!(error instanceof Unsettled)) throw error;
    findings.status = error.status;
  }
  return findings;
}

function examine(model: Model, findings: Findings, options: DiagnoseOptions & { remedies: number }): void {
  const { mu } = findings;
  const conversions = conversionsOf(model, mu);
  if (!mu) findings.grows = hasGrowth(model, options);
  const shortage = findings.grows
    ? undefined
    : new Shortage(model, conversions, mu, options.original, options);
  const needs = shortage?.needs();
  findings.grows ??= needs?.length === 0;
  if (findings.grows || !shortage) {
    shortage?.dispose();
    if (!options.brief) Object.assign(findings, energyCycles(model, conversions, options));
    return;
  }
  const idOf = (row: number): string => model.metabolites[row].id;
  const supplied = (needs ?? []).filter(({ sign }) => sign > 0).map(({ row }) => row);
  const metabolism = new Metabolism(model, conversions, [...shortage.precursors, ...supplied], options);
  // A carrier that growth only borrows cannot be made either, but no supply changes that.
  const [made, helped] = [metabolism.made(), metabolism.made({ supplied })];
  const lacking = [...new Set([...shortage.precursors, ...supplied])].filter(
    (row) => helped.has(row) && !made.has(row),
  );
  const rows = lacking.length > 0 ? lacking : supplied;
  findings.missing = rows.map(idOf);
  findings.stuck = (needs ?? []).filter(({ sign }) => sign < 0).map(({ row }) => idOf(row));
  if (!options.brief) {
    const changes = narrowed(model, options.original, mu);
    const exchanges = new Set(findExchanges(model).map(({ reaction }) => reaction.id));
    const unexplained = (): number[] =>
      lacking.filter((row) => !findings.causes.some(({ metabolite }) => metabolite === idOf(row)));
    const accuse = (blamed: Iterable<readonly [number, readonly Opening[]]>): void => {
      const causes = Array.from(blamed, ([row, group]): Cause => {
        const ids = group.map(({ column }) => model.reactions[column].id);
        return {
          metabolite: idOf(row),
          kind: ids.every((id) => exchanges.has(id)) ? "closed uptake" : "closed reaction",
          ids,
        };
      });
      findings.causes = [...findings.causes, ...causes];
    };
    accuse(blame(metabolism, unexplained(), changes));
    // Metabolism alone does not show a shortage that comes of a limit, or of an enzyme that cannot be made.
    const bounds = new Map(changes.map(({ column, before }) => [column, before]));
    if (lacking.length === 0 && changes.length > 0 && shortage.needs([], bounds)?.length === 0) {
      accuse(rows.map((row) => [row, changes]));
    }
    for (const remedy of options.remedies > 0 ? remediesOf(model, shortage, mu, options) : []) {
      findings.remedies = [...findings.remedies, remedy];
      if (findings.remedies.length === options.remedies) break;
    }
    const [first] = findings.remedies;
    accuse(
      blame(
        metabolism,
        unexplained(),
        shortage.uptakes.filter(({ id }) => first?.uptakes.has(id)),
      ),
    );
    findings.causes = [...findings.causes, ...traceGaps(model, conversions, unexplained(), options)];
  }
  metabolism.dispose();
  shortage.dispose();
}

/** A model that maximises nothing only has to be feasible. */
function hasGrowth(model: Model, options: SolveOptions): boolean {
  const program = toProgram(model);
  const solution = settled(solve(program, options));
  if (solution.status !== "optimal") return solution.status === "unbounded";
  const isAimless = model.reactions.every(({ objectiveCoefficient }) => isZero(objectiveCoefficient));
  return (
    isAimless || model.sense === "minimize" || denoised(() => program, solution, options).objective.hi > 0
  );
}

/** The reactions that have lost a direction, with their bounds before. */
function narrowed(
  model: Model,
  original?: Model,
  mu?: Quad,
): (Opening & { before: readonly [Quad, Quad] })[] {
  if (!original) return [];
  const earlier = indexById(original.reactions);
  return model.reactions.flatMap((reaction, column) => {
    const old = original.reactions[earlier.get(reaction.id) ?? -1];
    if (!old || old === reaction) return [];
    const [lower, upper, oldLower, oldUpper] = [reaction, old].flatMap(({ lowerBound, upperBound }) =>
      [lowerBound, upperBound].map((bound) => valueAt(model, bound, mu)),
    );
    const [forward, backward] = [oldUpper.hi > 0 && upper.hi <= 0, oldLower.hi < 0 && lower.hi >= 0];
    return forward || backward ? [{ column, forward, backward, before: [oldLower, oldUpper] as const }] : [];
  });
}
