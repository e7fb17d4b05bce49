import { explainFailure, toProgram } from "@me/analysis";
import { Quad } from "@me/lp";
import { type Model, objectiveKind } from "@me/model";
import { byName, type Result } from "@me/report";
import { readBasisOption, writeBasisOption } from "../../input/basis-files.js";
import { loadModelAndOriginal, warnIfAimless } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import { UsageError } from "../../options/kinds.js";
import type { Session } from "../../session/session.js";
import type { Extend } from "../shared/expression.js";
import { exchangeSections, modelFact, objectiveFact } from "../shared/model-summary.js";
import { checkExactModel, solveAsAsked } from "../shared/procedure.js";
import {
  accuracyFact,
  exactFacts,
  explanationSection,
  objectiveOf,
  qualified,
  solutionFields,
  solutionTable,
  stepsSection,
  warnUnlessSolved,
} from "../shared/solution-report.js";
import { chooseAsAsked, refuseMixedChoice } from "./choice.js";
import type { FBA_OPTIONS } from "./definition.js";
import { searchUnlessFixed } from "./largest-rate.js";

/** An optimum this small may be a rounded zero, which the diagnosis then decides. */
const NO_GROWTH = 1e-12;

export async function run(args: Arguments<typeof FBA_OPTIONS>, session: Session): Promise<Result> {
  const { model, original } = await loadModelAndOriginal({ ...args, skipAnnotations: true }, session);
  checkExactModel(model, args, session);
  refuseMixedChoice(args);
  const extend = await extensionFor(model, args, session);
  const search = await searchUnlessFixed({ model, original }, args, session);
  if (search?.failure) return extend(search.failure);
  if (!search) warnIfAimless(model, args.model, session);
  const mu = search?.mu ?? (args.mu === undefined ? undefined : Quad.from(args.mu));
  const program = toProgram(model, mu);
  const basis = search?.basis ?? (await readBasisOption(args, program, session));
  const optimum = solveAsAsked(program, basis, args, session);
  const choice = await chooseAsAsked(model, { program, solution: optimum }, args, session);
  const { solution } = choice;
  writeBasisOption(args, program, solution.basis, session, mu);
  warnUnlessSolved(solution, session);

  const { status } = solution;
  const explanation = explainFailure(model, solution, { ...session.limits(), mu, original });
  const isStarved =
    status === "infeasible" || (status === "optimal" && !mu && optimum.objective.hi <= NO_GROWTH);
  if (isStarved && (mu || objectiveKind(model) === "growth")) {
    const { shortageHint } = await import("../diagnose/hint.js");
    explanation.push(...shortageHint(model, mu, session));
  }
  const facts = [
    modelFact(model),
    ["Status", status] as const,
    ...(search?.facts ?? (mu ? [["Growth rate", mu, "(fixed)"] as const] : [])),
    ...qualified(objectiveFact(model, objectiveOf(program, solution)), solution),
    ...(choice.facts ?? []),
    ...exactFacts(solution),
    accuracyFact(solution, session),
  ];
  const result: Result = {
    status,
    fields: {
      status,
      objective: objectiveOf(program, solution),
      mu,
      ...search?.fields,
      ...choice.fields,
      ...solutionFields(program, solution, { primal: "fluxes", dual: "shadowPrices" }),
      seconds: solution.seconds + (search?.seconds ?? 0),
      explanation: explanation.length > 0 ? explanation : undefined,
    },
    table: solutionTable(program, solution, ["reaction", "flux"]),
    summary: [
      { facts },
      explanationSection(explanation, session),
      ...(status === "optimal" ? exchangeSections(model, byName(program.columnNames, solution.primal)) : []),
      ...(args.steps ? [stepsSection(solution, session.digits)] : []),
    ],
  };
  return extend(result, mu);
}

async function extensionFor(
  model: Model,
  args: Arguments<typeof FBA_OPTIONS>,
  session: Session,
): Promise<Extend> {
  if (model.growthSymbol !== undefined)
    return (await import("../shared/expression.js")).prepareExpression(model, session);
  if (args.groups !== undefined || (args.table ?? "fluxes") !== "fluxes") {
    throw new UsageError(
      `--${args.groups === undefined ? `table ${args.table}` : "groups"} needs an ME model`,
    );
  }
  return (result) => result;
}
