import { inGroup } from "../../command-line/command.js";
import { envelope } from "../envelope/definition.js";
import { explore } from "../explore/definition.js";
import { sweep } from "../sweep/definition.js";

export const CONDITIONS = inGroup("What if the conditions change?", [sweep, envelope, explore]);
