import { InputError } from "@me/lp";
import type { Coupling } from "../me/coupling.js";
import { readDescribed } from "./described.js";
import type { ConstraintJson } from "./schema.js";

/** An entry of `constraints` in our JSON. Its keys tell its kind. */
export function toCoupling(json: ConstraintJson, position: number): Coupling {
  const { reactions, ratio, enzyme, keff } = json;
  const id = json.id === undefined ? undefined : String(json.id);
  const described = { ...readDescribed({ ...json, id: id ?? "" }), id };
  const bounds = { lowerBound: json.lower_bound ?? undefined, upperBound: json.upper_bound ?? undefined };
  const hasBounds = bounds.lowerBound !== undefined || bounds.upperBound !== undefined;
  if ([reactions, ratio, enzyme ?? keff].filter((part) => part !== undefined).length === 1) {
    if (reactions) return { ...described, id: id ?? `constraint_${position + 1}`, ...bounds, reactions };
    if (ratio?.length === 2) return { ...described, ...bounds, ratio: [ratio[0], ratio[1]] };
    if (enzyme !== undefined && keff && !hasBounds) return { ...described, enzyme, keff };
  }
  throw new InputError(
    `Constraint ${id === undefined ? `number ${position + 1}` : `"${id}"`} must have "reactions" and bounds, ` +
      'or a "ratio" of two reactions and bounds, or an "enzyme" and its "keff".',
  );
}
