/** `me-toolbox/model` in Node. */
export * from "@me/model";
export { loadModel } from "@me/model/node";
