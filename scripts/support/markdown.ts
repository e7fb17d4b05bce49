/** Tables for the manual, printed row by row as they are measured. */
import { cpus } from "node:os";

export function printMachine(): void {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
}

export function printRow(cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** The text columns come first; the number columns are aligned to the right. */
export function printHeader(text: readonly string[], numbers: readonly string[]): void {
  console.log();
  printRow([...text, ...numbers]);
  console.log(`|${"---|".repeat(text.length)}${"--:|".repeat(numbers.length)}`);
}
