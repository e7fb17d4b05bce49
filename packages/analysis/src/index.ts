export { toProgram } from "./program.js";
