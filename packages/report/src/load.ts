import type { Presenter } from "./presenter.js";

/** As with the analyses, that of FBA loads alone. */
export async function loadPresenter(name: string): Promise<Presenter | undefined> {
  if (name === "fba") return (await import("./analyses/fba.js")).default;
  return (await import("./presenters.generated.js")).PRESENTERS[name];
}
