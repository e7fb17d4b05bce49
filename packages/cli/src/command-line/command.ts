import type { Definition } from "@me/analysis/running/define";
import type { Result } from "@me/report";
import type { Session } from "../session/session.js";
import type { TableJob } from "../table/job.js";

/** Gives nothing if it has written `--out` itself. */
export type Run = (args: never, session: Session) => Promise<Result | TableJob | undefined>;

/** Its `options` are all that it takes but the common ones. */
export interface Command extends Definition {
  /** The work, loaded only when it is run. */
  load(): Promise<{ run: Run }>;
}

export function usageOf({ name, options }: Command): string {
  const places = Object.entries(options)
    .filter(([, { isPositional }]) => isPositional)
    .map(([key, { kind, isRequired }]) => {
      if (kind === "list") return `<${key}..>`;
      return isRequired ? `<${key}>` : `[${key}]`;
    });
  return [name, ...places].join(" ");
}
