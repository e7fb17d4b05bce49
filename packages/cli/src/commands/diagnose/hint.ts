/** The one line with which `fba` and `growth` say why nothing grows. It loads only then. */
import { diagnose } from "@me/analysis";
import type { Quad } from "@me/lp";
import type { Model } from "@me/model";
import { shortageLine } from "@me/report/results/diagnosis";
import type { Session } from "../../session/session.js";

export function shortageHint(model: Model, mu: Quad | undefined, session: Session): string[] {
  const line = shortageLine(
    diagnose(model, { ...session.solverOptions, ...session.limits(), mu, brief: true }),
  );
  return line ? [`${line} \`me diagnose\` says why, and what would help.`] : [];
}
