/** The analyses of many LPs that the page offers. Their definitions give the options, the defaults and the checks. */
import sweep from "@me/analysis/conditions/sweep/sweep.definition";
import knockout from "@me/analysis/deletions/knockout/knockout.definition";
import fva from "@me/analysis/fluxes/fva/fva.definition";
import type { Definition } from "@me/analysis/running/define";

export type JobName = "fva" | "knockout" | "sweep";
export type Words = Readonly<Record<string, string>>;

interface Offer {
  readonly definition: Definition;
  readonly title: string;
  /** The options that have a field, with its label. */
  readonly labels: Words;
  /** Where the page does not begin with the definition's default. */
  readonly presets?: Words;
}

export const JOBS: Readonly<Record<JobName, Offer>> = {
  fva: {
    definition: fva,
    title: "Flux variability",
    labels: { fraction: "Fraction" },
    presets: { fraction: "0.9" },
  },
  knockout: { definition: knockout, title: "Gene screen", labels: {}, presets: { genes: "all" } },
  sweep: { definition: sweep, title: "Sweep", labels: { vary: "Reaction", track: "Also track" } },
};

/** An analysis and its options, as a command line spells them. */
export interface Job {
  readonly analysis: JobName;
  readonly words: Words;
}

/** The options as the library takes them. */
export function optionsOf({ analysis, words }: Job): Record<string, unknown> {
  const entries = Object.entries(words).map(([name, word]) => {
    const { kind, mayBeBare } = JOBS[analysis].definition.options[name];
    return [name, kind === "list" || (kind === "ids" && !(mayBeBare && word === "all")) ? [word] : word];
  });
  return Object.fromEntries(entries);
}
