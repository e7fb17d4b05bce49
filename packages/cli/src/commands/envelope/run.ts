import { productionEnvelope } from "@me/analysis";
import type { Result } from "@me/report";
import { presentEnvelope } from "@me/report/results/sweep";
import { loadModel } from "../../input/load-model.js";
import type { Arguments } from "../../options/arguments.js";
import { UsageError } from "../../options/kinds.js";
import type { Session } from "../../session/session.js";
import type { ENVELOPE_OPTIONS } from "./definition.js";

export async function run(args: Arguments<typeof ENVELOPE_OPTIONS>, session: Session): Promise<Result> {
  const { product, points, substrate, along, mu } = args;
  if (product === undefined) throw new UsageError("name the product, as in --product EX_ac_e");
  const model = await loadModel(args, session);
  const options = { ...session.solverOptions, ...session.limits(), points, substrate, along, mu };
  const envelope = productionEnvelope(model, product, options);
  if (envelope.rows.length === 0) {
    session.warn(
      `there is no envelope: the search for the range of ${along ?? "growth"} ended with the status ${envelope.status}`,
    );
  }
  return presentEnvelope(envelope, along === undefined ? "growth" : "at");
}
