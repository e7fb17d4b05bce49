import { inGroup } from "../../command-line/command.js";
import { fba } from "../fba/definition.js";
import { fva } from "../fva/definition.js";
import { growth } from "../growth/definition.js";
import { sample } from "../sample/definition.js";

export const FLUXES = inGroup("How fast does the cell grow, and by which fluxes?", [
  fba,
  growth,
  fva,
  sample,
]);
