import type { Status } from "@me/lp";

/** Thrown where an LP gives no verdict, and caught by the search that asked for one. */
export class Undecided extends Error {
  readonly status: "limit" | "uncertified";

  constructor(status: Status) {
    super(status);
    this.status = status === "limit" ? status : "uncertified";
  }
}
