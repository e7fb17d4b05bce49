/**
 * Times the built command and library beside the peers that are installed, and prints the ratios.
 * Run nothing else meanwhile. DATA is laid out as docs/paper.md describes.
 *
 *     npm run build && npx tsx scripts/benchmark.ts DATA [GROUP...]
 */

import { benchmarkBiology } from "./benchmark/biology.js";
import { benchmarkChoices } from "./benchmark/choices.js";
import { benchmarkCommands, benchmarkPeers } from "./benchmark/commands.js";
import { benchmarkCommunities } from "./benchmark/communities.js";
import { benchmarkMeScreens } from "./benchmark/me-screens.js";
import { benchmarkNetlib } from "./benchmark/netlib.js";
import { benchmarkPage } from "./benchmark/page.js";
import { benchmarkPython } from "./benchmark/python.js";
import { benchmarkSmooth } from "./benchmark/smooth.js";
import { benchmarkThreads } from "./benchmark/threads.js";
import { printMachine } from "./support/markdown.js";

const GROUPS: Readonly<Record<string, (data: string) => void | Promise<void>>> = {
  choices: benchmarkChoices,
  biology: benchmarkBiology,
  cobrapy: benchmarkPeers,
  commands: benchmarkCommands,
  communities: benchmarkCommunities,
  me: benchmarkMeScreens,
  netlib: benchmarkNetlib,
  page: benchmarkPage,
  python: benchmarkPython,
  smooth: benchmarkSmooth,
  threads: benchmarkThreads,
};

const [data, ...chosen] = process.argv.slice(2);
if (data === undefined || chosen.some((group) => !Object.hasOwn(GROUPS, group))) {
  console.error(`usage: benchmark.ts DATA [${Object.keys(GROUPS).join("] [")}]`);
  process.exit(2);
}
printMachine();
for (const group of chosen.length > 0 ? chosen : Object.keys(GROUPS)) await GROUPS[group](data);
