/** What npm runs before it packs, links or installs from git: the build, with the libraries' types. */
import { undoLinkToTemporaryClone } from "./global-link.js";
import { prepare, runScript } from "./prepare.js";

prepare();
runScript("scripts/build/declarations.ts");
undoLinkToTemporaryClone();
