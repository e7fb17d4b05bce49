import "./analysis.js";

export * from "../index.js";
export { loadModel } from "./model.js";
