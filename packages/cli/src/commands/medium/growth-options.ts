/** What `me medium` and `me gapfill` share. */
import { decimal, integer, type Option, UsageError } from "../../options/kinds.js";
import { MODEL_OPTIONS } from "../../options/shared.js";

export function required(option: Option<string | undefined>): Option<string> {
  return {
    ...option,
    read(found, label) {
      const value = option.read(found, label);
      if (value === undefined) throw new UsageError(`${label} is needed`);
      return value;
    },
  };
}

/** `--growth` takes the place of `--mu`. */
const { mu: _, ...WITHOUT_RATE } = MODEL_OPTIONS;

export const GROWING_OPTIONS = {
  ...WITHOUT_RATE,
  growth: required(decimal("The growth to reach: the objective, or an ME model's rate", { above: 0 })),
  alternatives: integer("Give up to this many sets, the best first", { least: 1, fallback: 1 }),
};
