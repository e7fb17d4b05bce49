import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { MANIFEST, ROOT } from "./paths.js";

/**
 * Mends `npm install --global GIT-URL`. npm prepares a temporary clone with a second npm, which inherits `--global`
 * and so puts a link to the clone where the package belongs. The first npm would unpack through that link, and then
 * delete the clone. It runs our `prepare` in between, which is the moment to put the empty folder back.
 */
export function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: inSecondNpm } = process.env;
  if (!prefix || inSecondNpm || !basename(ROOT).startsWith("git-clone")) return;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", MANIFEST.name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== ROOT) return;
  unlinkSync(place);
  mkdirSync(place);
}
