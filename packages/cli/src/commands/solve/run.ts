import { explainProgramFailure } from "@me/analysis";
import { type LinearProgram, readQps, type Solution } from "@me/lp";
import type { Fact, Result } from "@me/report";
import { counted } from "@me/report";
import { readBasisOption, writeBasisOption } from "../../input/basis-files.js";
import { loadProgram } from "../../input/load-program.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { solveAsAsked } from "../shared/procedure.js";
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
import type { SOLVE_OPTIONS } from "./definition.js";

const NO_MODEL_EDITS = { medium: undefined, constraints: undefined, delete: [], mu: undefined };

export async function run(args: Arguments<typeof SOLVE_OPTIONS>, session: Session): Promise<Result> {
  const program = await loadProgram(args.file, { ...NO_MODEL_EDITS, ...args }, session, readQps);
  const { hessian } = program;
  const solution = hessian
    ? (await import("./quadratic.js")).solveQuadraticAsAsked({ ...program, hessian }, args, session)
    : solveAsAsked(program, await readBasisOption(args, program, session), args, session);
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
