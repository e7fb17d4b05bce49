import { inGroup } from "../../command-line/command.js";
import { convert } from "../convert/definition.js";
import { merge } from "../merge/definition.js";
import { solve } from "../solve/definition.js";

export const FILES = inGroup("How do I convert a file, solve any LP, or use a cluster?", [
  convert,
  solve,
  merge,
]);
