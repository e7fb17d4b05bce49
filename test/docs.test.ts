/** Runs the manual. docs/architecture.md says how a page marks its code. */
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, it } from "vitest";
import { PAGES, readPage } from "./docs/pages.js";
import { matchesShown } from "./docs/shown-output.js";
import { furnish, isRunnable, runBlock } from "./docs/workshop.js";
import { itWith, ROOT, suiteFolder } from "./support/index.js";

/** A block marked `continue` runs after the code of the one before it. */
function joinContinued(blocks) {
  const joined = [];
  for (const block of blocks) {
    const before = joined.findLast(({ language }) => language === block.language);
    joined.push(block.options.continue ? { ...block, text: `${before.text}\n${block.text}` } : block);
  }
  return joined;
}

function isBroken(link, page) {
  if (/^[a-z]+:/.test(link)) return false;
  const [path, anchor] = link.split("#");
  const target = path === "" ? page : posix.join(posix.dirname(page), path);
  if (!existsSync(join(ROOT, target))) return true;
  return anchor !== undefined && !readPage(target).anchors.includes(anchor);
}

describe.each(PAGES)("%s", (page) => {
  const { blocks, links } = readPage(page);
  const place = furnish(suiteFolder());

  for (const block of joinContinued(blocks.filter(isRunnable))) {
    const { language, options, text } = block;
    const needs = ["unix", ...(options.needs?.split(",") ?? []), ...(language === "python" ? ["cobra"] : [])];
    const title = options.file ?? text.split("\n").at(language === "console" ? 0 : -1);
    itWith(needs, title.slice(0, 100), () => runBlock(block, place));
  }

  it("has no broken link", () => {
    expect(links.filter((link) => isBroken(link, page))).toEqual([]);
  });
});

it.each([
  ["Growth 1.0948 (BIOMASS)", "Growth    1.094841733 (BIOMASS)\n", true],
  ["Growth 1.0949 (BIOMASS)", "Growth 1.094741733 (BIOMASS)", false],
  ["error 5.2e-32", "error 0", true],
  ["error 5.2e-32", "error 1e-15", false],
  ["12 genes", "12.4 genes", false],
  ["a ... c ...", "a b c b c d", true],
  ["a ... c", "a b c d", false],
  ["b0001", "b1", false],
])("reads %j as matching %j: %s", (shown, actual, matches) => {
  expect(matchesShown(shown, actual)).toBe(matches);
});
