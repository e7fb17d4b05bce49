/** Fluxes as Escher's "Load reaction data" takes them: one JSON object of reaction ids and numbers. */

import type { Quad } from "@me/lp";
import type { Result } from "../result.js";
import { jsonText } from "./json.js";

/** Only those of an optimum: a map or a figure has no place to say that they are not. */
export function fluxesOf({ status, fields: { fluxes } }: Result): ReadonlyMap<string, Quad> | undefined {
  return status === "optimal" && fluxes instanceof Map ? fluxes : undefined;
}

/** An ME model's net fluxes join its own, since a map names metabolic reactions. */
export function escherText(result: Result, digits?: number): string | undefined {
  const fluxes = fluxesOf(result);
  const { netFluxes } = result.fields;
  return (
    fluxes && `${jsonText(netFluxes instanceof Map ? new Map([...netFluxes, ...fluxes]) : fluxes, digits)}\n`
  );
}
