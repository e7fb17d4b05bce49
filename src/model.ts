/** `me-toolbox/model` in Node. */
export * from "@me/model";
export * from "@me/model/node";
