import { explainFailure, toProgram } from "@me/analysis";
import { readBasisOption, writeBasisOption } from "../../basis-files.js";
import type { Arguments } from "../../command.js";
import { loadModelAndOriginal, warnIfAimless } from "../../load-model.js";
import { refuseInexactModel, solveAsAsked } from "../../procedure.js";
import { byName, type Result } from "../../result.js";
import type { Session } from "../../session.js";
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
} from "../../solution-report.js";
import { chooseAsAsked, refuseMixedChoice } from "./choice.js";
import type { FBA_OPTIONS } from "./definition.js";
import { exchangeSections, modelFact, objectiveFact } from "./summary.js";

export async function run(args: Arguments<typeof FBA_OPTIONS>, session: Session): Promise<Result> {
  const { model, original } = await loadModelAndOriginal(args, session);
  refuseInexactModel(model, args);
  refuseMixedChoice(args);
  warnIfAimless(model, args.model, session);
  const program = toProgram(model, args.mu);
  const basis = await readBasisOption(args, program, session);
  const optimum = solveAsAsked(program, basis, args, session);
  const choice = await chooseAsAsked(model, { program, solution: optimum }, args, session);
  const { solution } = choice;
  writeBasisOption(args, program, solution.basis, session);
  warnUnlessSolved(solution, session);

  const { status } = solution;
  const explanation = explainFailure(model, solution, { ...session.limits(), mu: args.mu, original });
  const facts = [
    modelFact(model),
    ["Status", status] as const,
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
      ...choice.fields,
      ...solutionFields(program, solution, { primal: "fluxes", dual: "shadowPrices" }),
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
