/** Installs and builds. With `--types` it also writes the declarations that the packed libraries need. */
import { prepare, runScript } from "./prepare.js";

prepare();
if (process.argv.includes("--types")) runScript("scripts/build/declarations.ts");
