/** The page of `me explore` in Chromium: the wait after an edit, and the frames while it scrolls or solves. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";
import { DIST } from "../setup/paths.js";
import { printHeader, printRow } from "../support/markdown.js";

const SETTLED = '.growth[aria-busy="false"]';
const LIMITS = [8, 6, 4, 2, 12, 14, 3, 9, 5, 7, 11];
const FRAMES = 240;

function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.ME_TEST_CHROMIUM || paths.find(existsSync);
}

function printTimes(name: string, times: readonly number[]): void {
  const sorted = times.toSorted((one, other) => one - other);
  const at = (share: number): string => sorted[Math.round(share * (sorted.length - 1))].toFixed(0);
  printRow([name, times.length, at(0.5), at(0.95), at(1)]);
}

/** From the Enter key to the first frame that shows another growth rate. */
async function timeEdits(page: Page): Promise<number[]> {
  const field = page.getByLabel("Uptake limit of EX_glc__D_e");
  const times: number[] = [];
  for (const limit of LIMITS) {
    await field.fill(String(limit));
    times.push(
      await field.evaluate(async (input) => {
        const output = document.querySelector("output");
        const [before, start] = [output?.textContent, performance.now()];
        input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
        while (output?.textContent === before) await new Promise(requestAnimationFrame);
        return performance.now() - start;
      }),
    );
  }
  return times;
}

/** The gaps between frames: while the list scrolls, or else until the answer stands. */
function timeFrames(page: Page, scrolls: boolean): Promise<number[]> {
  return page.evaluate(
    async ({ scrolls, frames, settled }) => {
      const gaps: number[] = [];
      let last = await new Promise(requestAnimationFrame);
      while (scrolls ? gaps.length < frames : !document.querySelector(settled)) {
        if (scrolls) document.querySelector(".long-list")?.scrollBy(0, 120);
        const now = await new Promise(requestAnimationFrame);
        gaps.push(now - last);
        last = now;
      }
      return gaps;
    },
    { scrolls, frames: FRAMES, settled: SETTLED },
  );
}

export async function benchmarkPage(data: string): Promise<void> {
  const executablePath = findChromium();
  if (!executablePath) return console.log("\nThe page was not timed: Chromium was not found.");
  const folder = mkdtempSync(join(tmpdir(), "me-page-"));
  const file = join(folder, "page.html");
  const write = (...model: string[]): unknown =>
    execFileSync(process.execPath, [join(DIST, "me.js"), "explore", ...model, "--out", file, "--quiet"]);
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.setDefaultTimeout(300_000);
    const open = async (model: string, ready?: string): Promise<void> => {
      write(join(data, model));
      await page.goto(pathToFileURL(file).href);
      if (ready) await page.waitForSelector(ready);
    };
    printHeader(["The page"], ["Count", "Median, ms", "95th percentile", "Longest"]);
    await open("bigg/iML1515.json.gz", SETTLED);
    printTimes("iML1515, from a changed bound to its answer", await timeEdits(page));
    await open("bigg/Recon3D.json.gz", SETTLED);
    printTimes("Recon3D, frames while scrolling", await timeFrames(page, true));
    await open("me/iJL1678b.reduced.json.gz");
    printTimes("iJL1678b, frames while reading and solving", await timeFrames(page, false));
    const growth = await page.locator("output").textContent();
    write();
    console.log(
      `\niJL1678b grows at ${growth}. Without a model, the page is ${(statSync(file).size / 1e6).toFixed(2)} MB.`,
    );
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
