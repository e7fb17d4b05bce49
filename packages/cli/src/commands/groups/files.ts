import { inGroup } from "../../command-line/command.js";
import { convert } from "../convert/definition.js";
import { merge } from "../merge/definition.js";
import { solve } from "../solve/definition.js";

export const FILES = inGroup("Files, linear programs and clusters:", [convert, solve, merge]);
