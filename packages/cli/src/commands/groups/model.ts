import { inGroup } from "../../command-line/command.js";
import { blocked } from "../blocked/definition.js";
import { consistency } from "../consistency/definition.js";
import { info } from "../info/definition.js";
import { show } from "../show/definition.js";

export const MODEL = inGroup("What is in the model, and is it sound?", [info, show, consistency, blocked]);
