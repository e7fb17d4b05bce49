import type { Command } from "../command-line/command.js";
import { ACCURACY } from "./groups/accuracy.js";
import { CHOICES } from "./groups/choices.js";
import { CONDITIONS } from "./groups/conditions.js";
import { DELETIONS } from "./groups/deletions.js";
import { FILES } from "./groups/files.js";
import { FLUXES } from "./groups/fluxes.js";
import { LIMITS } from "./groups/limits.js";
import { MODEL } from "./groups/model.js";

/** In the order of `me --help`. */
export const COMMANDS: readonly Command[] = [
  MODEL,
  FLUXES,
  LIMITS,
  DELETIONS,
  CHOICES,
  CONDITIONS,
  ACCURACY,
  FILES,
].flat();
