import { planFva, RangeTable } from "@me/analysis/screens";
import type { Cell, Fact, Fields, Result, Table } from "@me/report";
import { counted } from "@me/report";
import { loadModelAndOriginal, warnIfAimless } from "../../input/load-model.js";
import { readIds } from "../../input/read-ids.js";
import type { Arguments } from "../../options/arguments.js";
import { shareWork } from "../../pool/share-work.js";
import type { Session } from "../../session/session.js";
import type { Conclusion, Finished, TableJob } from "../../table/job.js";
import { failedBaseline, saveBasis, screenOptions } from "../shared/screen.js";
import { objectiveOf } from "../shared/solution-report.js";
import type { FVA_OPTIONS } from "./definition.js";

const COLUMNS = ["reaction", "minimum", "maximum", "status"];

export async function run(args: Arguments<typeof FVA_OPTIONS>, session: Session): Promise<Result | TableJob> {
  const loaded = await loadModelAndOriginal(args, session);
  const { model } = loaded;
  const floorAtMu = args.objective !== undefined;
  if (model.growthSymbol === undefined) warnIfAimless(model, args.model, session);
  if (args.mu !== undefined && !floorAtMu && Number(args.fraction) !== 1) {
    session.warn("--fraction has no effect with --mu, which fixes the growth rate");
  }
  const reactions = await readIds("--reactions", args.reactions, model, "reaction", session);
  const options = {
    ...(await screenOptions(args, model, session)),
    fraction: args.fraction,
    reactions,
    floorAtMu,
  };
  const { baseline, fraction, columns, reduction } = planFva(model, options);
  saveBasis(args, baseline, session);
  const { program, solution, mu } = baseline;
  if (!reduction && solution.status !== "limit")
    return failedBaseline(loaded, baseline, COLUMNS, session, { fraction });
  return {
    columns: COLUMNS,
    count: columns.length,
    unit: "reactions",
    fields: { objective: reduction ? objectiveOf(program, solution) : null, fraction, mu },
    pending: (task) => [program.columnNames[columns[task]], null, null, "limit"],
    solve(tasks) {
      if (!reduction) return [];
      const table = new RangeTable(
        reduction,
        tasks.map((task) => columns[task]),
        options,
      );
      return finishedRanges(table, tasks, session);
    },
  };
}

async function* finishedRanges(
  table: RangeTable,
  tasks: readonly number[],
  session: Session,
): AsyncGenerator<Finished> {
  const finished = (place: number): Finished => {
    const { reaction, minimum, maximum, status } = table.range(place);
    return { task: tasks[place], row: [reaction, minimum, maximum, status] };
  };
  const withSides = (count: number): number[] =>
    [...tasks.keys()].filter((place) => table.sidesKnown(place) === count);
  yield* withSides(2).map(finished);
  const setup = { problem: table.problem, options: session.solverOptions };
  for await (const extreme of shareWork("fva", setup, table.sideCount, session)) {
    for (const place of table.add(extreme)) yield finished(place);
  }
  // After a stop, one side of a range is still worth having.
  yield* withSides(1).map(finished);
}

export function conclude({ rows }: Table, { objective, fraction, mu }: Fields): Conclusion {
  const ranges = rows.filter((row) => row[3] === "optimal").map((row) => [Number(row[1]), Number(row[2])]);
  const fixed = ranges.filter(([minimum, maximum]) => minimum === maximum);
  const zero = fixed.filter(([minimum]) => minimum === 0).length;
  const unbounded = ranges.filter(([minimum, maximum]) => maximum - minimum === Infinity).length;
  const kinds = [
    `${ranges.length - fixed.length} vary`,
    `${fixed.length - zero} fixed`,
    `${zero} always zero`,
  ];
  const facts: Fact[] = [
    mu === undefined ? ["Optimum", objective as Cell] : ["Growth rate", mu as Cell],
    ["Fraction", fraction as Cell],
    [
      "Ranges",
      `${counted(ranges.length, "reaction")}: ${kinds.join(", ")}${unbounded > 0 ? `; ${unbounded} unbounded` : ""}`,
    ],
  ];
  return { summary: [{ facts }] };
}
