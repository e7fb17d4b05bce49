import { deletionAt, deletionCount, planKnockouts, wildTypeOf } from "@me/analysis/screens";
import { InputError } from "@me/lp";
import type { Cell, Fact, Fields, Result, Row, Table } from "@me/report";
import { loadModelAndOriginal, warnIfAimless } from "../../input/load-model.js";
import { readIds } from "../../input/read-ids.js";
import type { Arguments } from "../../options/arguments.js";
import { shareWork } from "../../pool/share-work.js";
import type { Session } from "../../session/session.js";
import type { Conclusion, TableJob } from "../../table/job.js";
import { failedBaseline, saveBasis, screenOptions } from "../shared/screen.js";
import type { KNOCKOUT_OPTIONS } from "./definition.js";

const COLUMNS = ["ids", "growth", "status"];
/** The summary calls a deletion lethal below this share of the wild type's growth. */
const LETHAL_SHARE = 0.01;
/** A table is held in memory until it is written. */
const MOST_ROWS = 5_000_000;

export async function run(
  args: Arguments<typeof KNOCKOUT_OPTIONS>,
  session: Session,
): Promise<Result | TableJob> {
  if (args.genes !== undefined && args.reactions !== undefined) {
    throw new InputError("give --genes or --reactions, not both");
  }
  const loaded = await loadModelAndOriginal(args, session);
  const { model } = loaded;
  if (model.growthSymbol === undefined) warnIfAimless(model, args.model, session);
  const chosen =
    args.reactions === undefined
      ? { genes: (await readIds("--genes", args.genes, model, "gene", session)) ?? ("all" as const) }
      : {
          reactions:
            (await readIds("--reactions", args.reactions, model, "reaction", session)) ?? ("all" as const),
        };
  const plan = planKnockouts(model, {
    ...(await screenOptions(args, model, session)),
    ...chosen,
    pairs: args.pairs,
  });
  const { baseline, kind } = plan;
  const count = deletionCount(plan);
  if (count / (args.shard?.count ?? 1) > MOST_ROWS) {
    throw new InputError(
      `${plan.ids.length} ${kind}s make ${count} rows, and one run holds ${MOST_ROWS}; list fewer, or use --shard`,
    );
  }
  saveBasis(args, baseline, session);
  const { status, growth: wildType } = wildTypeOf(plan);
  if (status !== "optimal" && status !== "limit") return failedBaseline(loaded, baseline, COLUMNS, session);
  return {
    columns: COLUMNS,
    count,
    unit: "deletions",
    fields: {
      kind,
      wildType,
      mu: plan.searchesRate ? undefined : baseline.mu,
    },
    pending: (task) => [deletionAt(plan, task), null, "limit"],
    solve(tasks) {
      const setup = { plan, tasks: Float64Array.from(tasks), options: session.solverOptions };
      const expectedSeconds = plan.searchesRate ? tasks.length * baseline.solution.seconds : 0;
      return status === "optimal" ? shareWork("knockout", setup, tasks.length, session, expectedSeconds) : [];
    },
  };
}

export function conclude({ rows }: Table, { kind, wildType }: Fields): Conclusion {
  const facts: Fact[] = [["Wild type", wildType as Cell]];
  if (!(Number(wildType) > 0)) return { summary: [{ facts }] };
  const idsOf = (row: Row): readonly string[] => row[0] as readonly string[];
  const isLethal = ([, growth, status]: Row): boolean =>
    status === "infeasible" || (status === "optimal" && Number(growth) < LETHAL_SHARE * Number(wildType));
  const singles = rows.filter((row) => idsOf(row).length === 1);
  const essential = new Set(singles.filter(isLethal).map((row) => idsOf(row)[0]));
  const share = `${essential.size} of ${singles.length} ${kind}s`;
  facts.push(["Essential", `${share} (infeasible, or under ${100 * LETHAL_SHARE}% of the wild type)`]);
  const pairCount = rows.length - singles.length;
  if (pairCount > 0) {
    const synthetic = rows.filter((row) => isLethal(row) && !idsOf(row).some((id) => essential.has(id)));
    facts.push(["Synthetic lethal", `${synthetic.length} of ${pairCount} pairs`]);
  }
  return { summary: [{ facts }] };
}
