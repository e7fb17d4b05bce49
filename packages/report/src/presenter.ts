import type { Labels } from "@me/analysis";
import type { Figure } from "./figures/figure.js";
import type { Conclude, Result, Setting } from "./result.js";
import { presentPlainly } from "./results/plain.js";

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

export function presentWith(
  presenter: Presenter | undefined,
  found: Partial<Labels>,
  setting: Setting = {},
): Result {
  const { analysis: command, precision, ...data } = found;
  const result = presenter?.present?.({ ...data, precision } as never, setting) ?? presentPlainly(data);
  return { command, precision, ...result, fields: { ...result.fields, precision } };
}
