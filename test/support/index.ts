export { DIST, ROOT } from "../../scripts/setup/paths.js";
export * from "./command.js";
export * from "./data.js";
export * from "./decimals.js";
export * from "./folders.js";
export * from "./needs.js";
