import type { Labels } from "@me/analysis";
import type { Presenter, Setting } from "../presenter.js";
import type { Result } from "../result.js";
import { presentPlainly } from "./plain.js";

export function presentWith(
  presenter: Presenter | undefined,
  found: Partial<Labels>,
  setting: Setting = {},
): Result {
  const { analysis: command, precision, ...data } = found;
  const result = presenter?.present?.({ ...data, precision } as never, setting) ?? presentPlainly(data);
  return { command, precision, ...result, fields: { ...result.fields, precision } };
}
