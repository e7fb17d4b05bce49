/** `me-toolbox` in a browser: the three libraries, without what needs a file system. */
export * from "@me/analysis";
export * from "@me/lp";
export * from "@me/model";
