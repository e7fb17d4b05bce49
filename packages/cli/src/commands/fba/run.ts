import { explainFailure, toProgram } from "@me/analysis";
import { Quad } from "@me/lp";
import { byName, type Result } from "@me/report";
import { readBasisOption, writeBasisOption } from "../../input/basis-files.js";
import { loadModelAndOriginal, warnIfAimless } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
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

export async function run(args: Arguments<typeof FBA_OPTIONS>, session: Session): Promise<Result> {
  const { model, original } = await loadModelAndOriginal(args, session);
  checkExactModel(model, args, session);
  refuseMixedChoice(args);
  const search = await searchUnlessFixed({ model, original }, args, session);
  if (search?.failure) return search.failure;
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
  const facts = [
    modelFact(model),
    ["Status", status] as const,
    ...(search?.facts ?? (mu ? [["Growth rate", mu, "(fixed)"] as const] : [])),
    ...qualified(objectiveFact(model, objectiveOf(program, solution)), solution),
    ...(choice.facts ?? []),
    ...exactFacts(solution),
    accuracyFact(solution, session),
  ];
  return {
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
}
