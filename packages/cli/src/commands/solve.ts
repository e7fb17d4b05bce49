import { explainProgramFailure } from "@me/analysis/diagnosis/failure/explain-program";
import { solveAsAsked } from "@me/analysis/fluxes/fba/procedure";
import type { Values } from "@me/analysis/running/options";
import { InputError, readQps, type Solution, solveQuadratic } from "@me/lp";
import { inContext } from "@me/model";
import { counted, type Result } from "@me/report";
import {
  accuracyFact,
  exactFacts,
  objectiveOf,
  qualified,
  solutionFields,
  solutionTable,
  stepsSection,
  warningsOf,
} from "@me/report/results/solution";
import { readBasisOption, writeBasisOption } from "../input/basis-files.js";
import { loadProgram, type ProgramOfFile } from "../input/load-program.js";
import { nameOf } from "../input/read-input.js";
import type { Session } from "../session/session.js";
import type { solve } from "./file-commands.js";

type SolveArguments = Values<typeof solve.options>;

export async function run(args: SolveArguments, session: Session): Promise<Result> {
  const program = await loadProgram(args.file, args, session, readQps);
  const solution = await solved(program, args, session);
  writeBasisOption(program, solution.basis, session);
  const explanation = explainProgramFailure(program, solution, session.limits());
  const { rowCount, columnCount, start } = program.matrix;
  const size = [
    counted(rowCount, "row"),
    counted(columnCount, "column"),
    counted(start[columnCount], "coefficient"),
  ];
  const aim = program.sense === "maximize" ? "(maximised)" : "(minimised)";
  return {
    status: solution.status,
    warnings: warningsOf(solution, session.setting),
    fields: {
      ...solutionFields(program, solution),
      explanation: explanation.length > 0 ? explanation : undefined,
    },
    table: solutionTable(program, solution, ["column", "value"]),
    summary: [
      {
        facts: [
          ["Problem", `${program.name} (${size.join(", ")})`.trim()],
          ["Status", solution.status],
          ...qualified(["Objective", objectiveOf(program, solution), aim], solution),
          ...exactFacts(solution),
          accuracyFact(solution, session.args.precision),
        ],
      },
      { lines: explanation },
      stepsSection(solution, session.digits),
    ],
  };
}

async function solved(program: ProgramOfFile, args: SolveArguments, session: Session): Promise<Solution> {
  const { file, exact, procedure, basisIn, basisOut } = args;
  const { hessian } = program;
  const basis = hessian ? undefined : await readBasisOption(program, session);
  const options = { ...session.solverOptions, ...session.limits(), basis, exact, procedure };
  if (!hessian) return solveAsAsked(program, options, (message) => session.warn(message));
  if (exact || procedure !== "dqq" || (basisIn ?? basisOut) !== undefined) {
    throw new InputError("a quadratic objective takes no --exact, --procedure, --basis-in or --basis-out");
  }
  return inContext(nameOf(file), () => solveQuadratic({ ...program, hessian }, options));
}
