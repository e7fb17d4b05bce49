/** `me-toolbox` in Node: the three libraries in one import. */
export { loadModel } from "@me/model/node";
export * from "./browser.js";
