import { planBlocked, searchBlocked } from "@me/analysis/screens";
import { listSome } from "@me/model";
import { counted, type Fact, type Result, rowsOf } from "@me/report";
import { loadModelAndOriginal } from "../../input/load-model.js";
import { readIds } from "../../input/read-ids.js";
import type { Arguments } from "../../options/arguments.js";
import type { Session } from "../../session/session.js";
import { failedBaseline, saveBasis, screenOptions } from "../shared/screen.js";
import type { BLOCKED_OPTIONS } from "./definition.js";

const COLUMNS = ["reaction"];

export async function run(args: Arguments<typeof BLOCKED_OPTIONS>, session: Session): Promise<Result> {
  const loaded = await loadModelAndOriginal(args, session);
  const { model } = loaded;
  const reactions = await readIds("--reactions", args.reactions, model, "reaction", session);
  const options = {
    ...(await screenOptions(args, model, session)),
    reactions,
    openExchanges: args.openExchanges,
  };
  const start = session.seconds;
  const plan = planBlocked(model, options);
  const { baseline, columns } = plan;
  saveBasis(args, baseline, session);
  if (baseline.solution.status === "infeasible") {
    return failedBaseline({ ...loaded, model: plan.model }, baseline, COLUMNS, session);
  }
  const onOpen = (count: number): void =>
    session.progress.describe(`${counted(count, "group")} of reactions to decide`);
  const { status, mu, blocked, undecided } = searchBlocked(plan, options, onOpen);
  if (undecided.length > 0) {
    const reason = status === "limit" ? session.stop.reason : "an LP could not be certified";
    session.warn(
      `${reason}: ${counted(undecided.length, "reaction")} undecided, and not listed: ${listSome(undecided)}`,
    );
  }
  const table = { columns: COLUMNS, rows: blocked.map((id) => [id]) };
  const facts: Fact[] = [["Blocked", `${blocked.length} of ${counted(columns.length, "reaction")}`]];
  if (mu) facts.push(["Growth rate", mu]);
  return {
    status,
    fields: { status, mu, undecided, seconds: session.seconds - start, rows: rowsOf(table) },
    table,
    summary: blocked.length > 0 ? [{ table }, { facts }] : [{ facts }],
  };
}
