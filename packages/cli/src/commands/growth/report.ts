/** The result of a growth search, for `growth` and for `fba` on an ME model. */
import { explainFailure, type GrowthResult } from "@me/analysis";
import type { Quad } from "@me/lp";
import type { Model } from "@me/model";
import type { Cell, Fact, Result } from "@me/report";
import { counted, Unrounded } from "@me/report";
import type { Session } from "../../session/session.js";
import { exchangeSections, modelFact } from "../shared/model-summary.js";
import { accuracyFact, explanationSection } from "../shared/solution-report.js";

export interface Loaded {
  readonly model: Model;
  readonly original: Model;
}

export async function growthResult(loaded: Loaded, growth: GrowthResult, session: Session): Promise<Result> {
  const { model } = loaded;
  const { status, solution, fluxes, iterations, seconds } = growth;
  const explanation = explainObstacle(loaded, growth, session);
  if (growth.obstacle) {
    const { shortageHint } = await import("../diagnose/hint.js");
    explanation.push(
      ...shortageHint(model, session.args.minMu === undefined ? undefined : growth.obstacle.mu, session),
    );
  }
  const row = { status, ...bracketFields(growth), pinf: solution?.pinf ?? null };
  const certified = solution ?? growth.obstacle?.solution;
  const facts: Fact[] = [
    modelFact(model),
    ["Status", status],
    ...bracketFacts(growth),
    ...(certified
      ? [accuracyFact({ ...certified, status: solution ? "optimal" : certified.status }, session)]
      : []),
  ];
  const shortfall = shortfallOf(growth, session);
  if (shortfall) session.warn(shortfall);
  return {
    status,
    fields: {
      ...row,
      error: solution?.error,
      iterations,
      seconds,
      fluxes,
      starvation: growth.starvation && { ...growth.starvation },
      explanation: explanation.length > 0 ? explanation : undefined,
    },
    table: { columns: Object.keys(row), rows: [Object.values(row)] },
    summary: [
      { facts },
      explanationSection(explanation, session),
      ...(fluxes ? exchangeSections(model, fluxes) : []),
    ],
  };
}

export function bracketFields({ mu, infeasibleMu, solves }: GrowthResult): Record<string, Cell> {
  return { mu: unrounded(mu), infeasibleMu: unrounded(infeasibleMu), solves };
}

export function bracketFacts({ status, mu, infeasibleMu, solves, iterations }: GrowthResult): Fact[] {
  return [
    ...(mu ? [[status === "optimal" ? "Growth rate" : "Feasible at", unrounded(mu)] as const] : []),
    ...(infeasibleMu ? [["Infeasible at", unrounded(infeasibleMu)] as const] : []),
    ["Search", `${counted(solves, "LP")}, ${counted(iterations, "iteration")}`],
  ];
}

function unrounded(rate?: Quad): Cell {
  return rate ? new Unrounded(rate.hi, rate.lo) : null;
}

function explainObstacle({ model, original }: Loaded, growth: GrowthResult, session: Session): string[] {
  const { obstacle, mu, starvation } = growth;
  if (!obstacle) return [];
  const rates = growth.trials.filter(({ verdict }) => verdict === "infeasible").map((trial) => trial.mu);
  const isNarrowed = session.args.minMu !== undefined || session.args.maxMu !== undefined;
  const finding =
    isNarrowed && !mu ? "The model cannot grow within the range given" : "The model cannot grow";
  const tried =
    rates.length > 1 ? `all ${rates.length} rates tried from ${rates[0]} to ${rates.at(-1)}` : rates[0];
  return [
    starvation
      ? `The model cannot grow at any rate: ${starvation.needed} cannot run, by a proof that holds at every rate above ${starvation.above}. At ${obstacle.mu}:`
      : `${finding}: it is infeasible at ${tried}. At ${obstacle.mu}:`,
    ...explainFailure(model, obstacle.solution, {
      ...session.limits(),
      mu: obstacle.mu,
      original,
      starved: starvation?.needed,
    }),
  ];
}

/** Why there is no bracket within the tolerance. */
function shortfallOf({ status, mu, trials }: GrowthResult, session: Session): string | undefined {
  if (status === "limit") {
    if (session.stop.aborted) return `${session.stop.reason} before the growth rate was found`;
    const remedy =
      session.args.maxMu === undefined
        ? "nothing seems to limit it. Is the biomass flux tied to mu?"
        : "the largest may be higher; raise --max-mu";
    return `the highest rate tried, ${mu}, is feasible, so ${remedy}`;
  }
  if (status !== "uncertified") return undefined;
  const open = trials.filter((trial) => !mu || trial.mu.compare(mu) > 0);
  const first = open.find(({ verdict }) => verdict === "uncertified" || (mu && verdict === "undefined"));
  const cause =
    first?.verdict === "undefined" ? "an expression has no value" : "the LP could not be certified";
  return `the growth rate is not settled: ${cause} at ${first?.mu}, which proves nothing either way`;
}
