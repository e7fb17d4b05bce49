import type { Model } from "@me/model";
import type { Figure } from "./figures/figure.js";
import type { Conclude, Result } from "./result.js";

/** What the command knows beyond a result. A script's `toCsv(result)` has none of it. */
export interface Setting {
  readonly model?: Model;
  readonly options?: Readonly<Record<string, unknown>>;
  readonly digits?: number;
  /** Why the run was stopped, if it was. */
  readonly stopReason?: string;
}

/** How the results of one analysis are shown. It is the default export of `analyses/NAME.ts`. */
export interface Presenter {
  /** By default, the single values are the summary and the rows are the table. */
  present?(found: never, setting: Setting): Result;
  /** What follows from the whole of a job's table, whether one run made it or `me merge` did. */
  readonly conclude?: Conclude;
  /** Set if that puts another table in its place, so that no row may go out early. */
  readonly replacesRows?: boolean;
  /** It loads the plotting library by `import()`. Undefined if the result has nothing to show. */
  figure?(result: Result): Promise<Figure | undefined>;
}
