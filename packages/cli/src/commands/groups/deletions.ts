import { inGroup } from "../../command-line/command.js";
import { knockout } from "../knockout/definition.js";
import { lethals } from "../lethals/definition.js";

export const DELETIONS = inGroup("Which genes and reactions does it need?", [knockout, lethals]);
