import { inGroup } from "../../command-line/command.js";
import { gapfill } from "../gapfill/definition.js";
import { medium } from "../medium/definition.js";

export const CHOICES = inGroup("What is the least that makes it grow?", [medium, gapfill]);
