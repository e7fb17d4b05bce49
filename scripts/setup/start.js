/** `npm start -- ARGS` is `me ARGS`. With no arguments it runs FBA on the bundled model. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST, ROOT } from "./paths.js";
import { prepare } from "./prepare.js";

prepare();

// npm moves to the root of the checkout, but the user's paths start from where they typed.
process.chdir(process.env.INIT_CWD ?? ".");
if (process.argv.length === 2) process.argv.push("fba", join(ROOT, "models/ecoli-central.json"));
await import(pathToFileURL(join(DIST, "me.js")).href);
