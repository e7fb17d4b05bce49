/** The licences of the packages that the bundles hold, which must travel with them. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";
import { ROOT } from "../setup/paths.js";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LEGAL_FILE = /^(licen[cs]e|notice|copying)/i;

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(ROOT, folder, name), "utf8").trim();
  const { name, version, license, author } = JSON.parse(read("package.json"));
  const texts = readdirSync(join(ROOT, folder))
    .filter((file) => LEGAL_FILE.test(file))
    .sort()
    .map(read);
  const fallback = `By ${author?.name ?? author}. The package holds no licence text of its own.`;
  return [`${name} ${version} (${license})`, ...(texts.length > 0 ? texts : [fallback])].join("\n\n");
}

export function noticesOf(builds: readonly Metafile[]): string {
  const inputs = builds.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap((output) => Object.keys(output.inputs)),
  );
  const folders = new Set(inputs.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  const heading = "The files in this folder include code from these packages.";
  return `${[heading, ...[...folders].map(noticeOf).sort()].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}
