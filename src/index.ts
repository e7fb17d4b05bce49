/**
 * `me-toolbox`. What this folder exports is a promise to users; the packages export more, for each other.
 * The entries in node/ add what needs a file system.
 */
export * from "./analysis.js";
export * from "./lp.js";
export * from "./model.js";
export * from "./report.js";
