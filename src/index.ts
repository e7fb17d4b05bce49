/** `me-toolbox` in Node: the three libraries in one import. */
export * from "@me/model/node";
export * from "./browser.js";
