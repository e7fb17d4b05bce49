export * from "./result.js";
export { cellText, counted, isNumeric, printable, Unrounded } from "./text/cells.js";
export { jsonText } from "./text/json.js";
export { Layout, summaryText } from "./text/layout.js";
