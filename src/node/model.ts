export { loadModel } from "@me/model/node";
export * from "../model.js";
