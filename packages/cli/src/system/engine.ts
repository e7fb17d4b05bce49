/**
 * The V8 of Node 20 starts its optimising compiler so soon that, in a short run, it takes more time than it saves.
 * Later versions have other flags, and print an error for one that they do not know.
 */
const TUNED_VERSION = "11.3.";
const FLAGS = [
  // The work that a function does before it is optimised, several times the usual in both languages.
  "--interrupt-budget=600000",
  "--wasm-tiering-budget=10000000",
  // Until then it should run as baseline code, and not wait in the interpreter for a batch to fill.
  "--no-baseline-batch-compilation",
  // Beside our large arrays the heap is small, and would be collected whole long before it is near its limit.
  "--incremental-marking-hard-trigger=99",
];

export function tuneEngine(): void {
  if (!process.versions.v8.startsWith(TUNED_VERSION)) return;
  // Node's own modules lose their saved code with a change of flags, so the clock, which every run reads, loads first.
  performance.now();
  (require("node:v8") as typeof import("node:v8")).setFlagsFromString(FLAGS.join(" "));
}
