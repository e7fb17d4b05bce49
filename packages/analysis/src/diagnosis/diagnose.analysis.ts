/** Why a model does not grow and what would let it; or, if it grows, whether it makes energy from nothing. */

import { type LinearProgram, Quad, type Status, solve } from "@me/lp";
import { findExchanges, isMeModel, type Model, type ObjectiveKind, objectiveKind } from "@me/model";
import { type SolveOptions, singleAnalysis } from "../running/define.js";
import type { FbaOptions } from "../solving/outcomes.js";
import { toProgram } from "../solving/program.js";
import { denoised } from "../solving/resolution.js";
import { blame, type Cause, traceGaps } from "./causes.js";
import { type BoundEdit, restored, type Tightening, tightenings } from "./changes.js";
import definition from "./diagnose.definition.js";
import { type EnergyCycle, energyCycles } from "./energy-cycles.js";
import { conversionsOf, isSuccess, Metabolism, type Opening, settled, Unsettled } from "./metabolism.js";
import { minimalPart } from "./minimal-part.js";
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
  /** What was asked of the model. If it has no objective or minimises one, `grows` says that it is feasible. */
  readonly objectiveKind: ObjectiveKind;
  readonly sense: Model["sense"];
  /** The rate at which an ME model was examined. */
  readonly mu?: Quad;
  /** The metabolites that growth needs and cannot get. */
  readonly missing: readonly string[];
  /** The by-products of growth that it cannot be rid of. */
  readonly stuck: readonly string[];
  readonly causes: readonly Cause[];
  /** Bounds that differ from `original`, and with whose earlier values the model grows. */
  readonly edits: readonly BoundEdit[];
  readonly remedies: readonly Remedy[];
  /** The energy carriers that were tested, and the cycles found. Only a model that grows is tested. */
  readonly carriers: readonly string[];
  readonly cycles: readonly EnergyCycle[];
}

type Findings = { -readonly [Key in keyof Diagnosis]: Diagnosis[Key] };

/** Below the largest rate of a slow organism, and above the rates at which terms in 1/mu make a model infeasible. */
const MODEST_RATE = 0.05;

export function diagnose(model: Model, options: DiagnoseOptions = {}): Diagnosis {
  const { remedies = isMeModel(model) ? 1 : 3 } = options;
  const mu = isMeModel(model) ? Quad.from(options.mu ?? MODEST_RATE) : undefined;
  const empty = { missing: [], stuck: [], causes: [], edits: [], remedies: [], carriers: [], cycles: [] };
  const aim = {
    objectiveKind: isMeModel(model) ? "growth" : objectiveKind(model),
    sense: model.sense,
  } as const;
  const findings: Findings = { status: "optimal", grows: null, ...aim, mu, ...empty };
  try {
    // A basis of the model's own LP fits none of those solved here.
    examine(model, findings, { ...options, basis: undefined, typical: undefined, remedies });
  } catch (error) {
    if (!(error instanceof Unsettled)) throw error;
    findings.status = error.status;
  }
  return findings;
}

function examine(model: Model, findings: Findings, options: DiagnoseOptions & { remedies: number }): void {
  const { mu } = findings;
  const conversions = conversionsOf(model, mu);
  if (!mu) findings.grows = hasGrowth(model, toProgram(model), options);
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
    const changes = tightenings(model, options.original, mu);
    const unexplained = (): number[] =>
      lacking.filter((row) => !findings.causes.some(({ metabolite }) => metabolite === idOf(row)));
    const accuse = (blamed: Iterable<readonly [number, readonly Opening[]]>): void => {
      const causes = Array.from(blamed, ([row, group]): Cause => {
        const ids = [...new Set(group.map(({ column }) => model.reactions[column].id))];
        return { metabolite: idOf(row), kind: kindOf(model, group), ids };
      });
      findings.causes = [...findings.causes, ...causes];
    };
    for (const remedy of options.remedies > 0 ? remediesOf(model, shortage, mu, options) : []) {
      findings.remedies = [...findings.remedies, remedy];
      if (findings.remedies.length === options.remedies) break;
    }
    const [first] = findings.remedies;
    const fed = shortage.uptakes.filter(({ id }) => first?.uptakes.has(id));
    // On an ME model each test is dear, and a remedy that only undoes edits has made it already.
    const guilty = (mu && undoneBy(fed, changes)) ?? guiltyOf(model, changes, shortage, findings, options);
    findings.edits = guilty.map(({ id, value, original }) => ({ id, value, original }));
    const closed = (some: readonly Tightening[]): Tightening[] =>
      some.filter(({ forward, backward }) => forward || backward);
    for (const suspects of [guilty, changes]) accuse(blame(metabolism, unexplained(), closed(suspects)));
    // Metabolism alone does not show a shortage that comes of a limit, or of an enzyme that cannot be made.
    if (lacking.length === 0 && guilty.length > 0) accuse(rows.map((row) => [row, guilty]));
    accuse(blame(metabolism, unexplained(), fed));
    findings.causes = [...findings.causes, ...traceGaps(model, conversions, unexplained(), options)];
  }
  metabolism.dispose();
  shortage.dispose();
}

function hasGrowth(model: Model, program: LinearProgram, options: SolveOptions): boolean {
  const solution = settled(solve(program, options));
  if (solution.status !== "optimal") return solution.status === "unbounded";
  return isSuccess(model, denoised(() => program, solution, options).objective);
}

/** The edits that closed these uptakes, if edits closed them all. */
function undoneBy(uptakes: readonly Opening[], changes: readonly Tightening[]): Tightening[] | undefined {
  const undone = changes.filter(({ column, forward, backward }) =>
    uptakes.some(
      (uptake) => uptake.column === column && uptake.forward === forward && uptake.backward === backward,
    ),
  );
  return undone.length > 0 && undone.length === uptakes.length ? undone : undefined;
}

/** Those to take back so that the model grows. None can be left out. */
function guiltyOf(
  model: Model,
  changes: readonly Tightening[],
  shortage: Shortage,
  { mu }: Findings,
  options: SolveOptions,
): readonly Tightening[] {
  if (changes.length === 0) return [];
  const program = mu ? undefined : toProgram(model);
  const growsWithout = (part: readonly Tightening[]): boolean =>
    program ? hasGrowth(model, restored(program, part), options) : shortage.needs([], part)?.length === 0;
  return growsWithout(changes) ? minimalPart(changes, growsWithout) : [];
}

function kindOf(model: Model, group: readonly Opening[]): Cause["kind"] {
  if (!group.some(({ forward, backward }) => forward || backward)) return "tightened bound";
  const signs = new Map(findExchanges(model).map(({ reaction, uptakeSign }) => [reaction, uptakeSign]));
  const ways = group.map(
    ({ column, forward }) => (signs.get(model.reactions[column]) ?? 0) * (forward ? 1 : -1),
  );
  if (ways.every((way) => way > 0)) return "closed uptake";
  return ways.every((way) => way < 0) ? "closed secretion" : "closed reaction";
}

export default singleAnalysis(definition, diagnose);
