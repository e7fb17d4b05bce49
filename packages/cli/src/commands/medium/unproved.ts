import type { Status } from "@me/lp";
import type { Session } from "../../session/session.js";

/** A CSV file has no place for the status, so a search that did not finish is also a warning. */
export function warnUnlessProved(status: Status, found: number, session: Session): void {
  if (status !== "limit" && status !== "uncertified") return;
  const known =
    found > 0
      ? "what is listed gives the growth, but a better or a further set may exist"
      : "no set was found";
  session.warn(`${status === "limit" ? session.stop.reason : "an LP failed its check"}: ${known}`);
}
