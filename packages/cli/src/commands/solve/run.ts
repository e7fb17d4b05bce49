import { explainProgramFailure } from "@me/analysis";
import type { LinearProgram, Solution } from "@me/lp";
import { readBasisOption, writeBasisOption } from "../../basis-files.js";
import type { Arguments } from "../../command.js";
import { loadProgram } from "../../load-program.js";
import { counted } from "../../output/cells.js";
import { solveAsAsked } from "../../procedure.js";
import type { Fact, Result } from "../../result.js";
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
import type { SOLVE_OPTIONS } from "./definition.js";

const NO_MODEL_EDITS = { medium: undefined, constraints: undefined, delete: [], mu: undefined };

export async function run(args: Arguments<typeof SOLVE_OPTIONS>, session: Session): Promise<Result> {
  const program = await loadProgram(args.file, { ...NO_MODEL_EDITS, ...args }, session);
  const basis = await readBasisOption(args, program, session);
  const solution = solveAsAsked(program, basis, args, session);
  writeBasisOption(args, program, solution.basis, session);
  warnUnlessSolved(solution, session);
  const explanation = explainProgramFailure(program, solution, session.limits());
  return {
    status: solution.status,
    fields: {
      ...solutionFields(program, solution),
      explanation: explanation.length > 0 ? explanation : undefined,
    },
    table: solutionTable(program, solution, ["column", "value"]),
    summary: [
      {
        facts: [...problemFacts(program, solution), ...exactFacts(solution), accuracyFact(solution, session)],
      },
      explanationSection(explanation, session),
      stepsSection(solution, session.digits),
    ],
  };
}

function problemFacts(program: LinearProgram, solution: Solution): Fact[] {
  const { rowCount, columnCount, start } = program.matrix;
  const size = [
    counted(rowCount, "row"),
    counted(columnCount, "column"),
    counted(start[columnCount], "coefficient"),
  ];
  const aim = program.sense === "maximize" ? "(maximised)" : "(minimised)";
  return [
    ["Problem", `${program.name} (${size.join(", ")})`.trim()],
    ["Status", solution.status],
    ...qualified(["Objective", objectiveOf(program, solution), aim], solution),
  ];
}
