import type { NearestMethod } from "./method.js";

/** Each measure of distance, loaded when it is asked for. The command reads the names at every start. */
export const NEAREST_METHODS = {
  moma: async () => (await import("./moma.js")).moma,
  "linear-moma": async () => (await import("./linear-moma.js")).linearMoma,
  room: async () => (await import("./room.js")).room,
} satisfies Record<string, () => Promise<NearestMethod>>;

export type NearestName = keyof typeof NEAREST_METHODS;

export const NEAREST_NAMES = Object.keys(NEAREST_METHODS) as NearestName[];
