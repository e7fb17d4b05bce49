/** The compounds that every organism has, under the ids and names of the common databases. */
import type { Metabolite } from "../core/model.js";

/** By BiGG's id, the others that a compound goes by: ModelSEED's id, and its usual names. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  atp: ["cpd00002"],
  adp: ["cpd00008"],
  gtp: ["cpd00038"],
  gdp: ["cpd00031"],
  nadh: ["cpd00004"],
  nad: ["cpd00003", "nad+", "nad(+)"],
  nadph: ["cpd00005"],
  nadp: ["cpd00006", "nadp+", "nadp(+)"],
  fadh2: ["cpd00982"],
  fad: ["cpd00015"],
  q8h2: ["cpd15561", "ubiquinol-8"],
  q8: ["cpd15560", "ubiquinone-8"],
  pi: ["cpd00009", "phosphate", "orthophosphate"],
  h2o: ["cpd00001", "water"],
  h: ["cpd00067", "h+", "h(+)", "proton"],
  glc__d: ["cpd00027", "glc", "glc_d", "glc-d", "glucose", "d-glucose"],
  nh4: ["cpd00013", "ammonia", "ammonium"],
  so4: ["cpd00048", "sulfate", "sulphate"],
  o2: ["cpd00007", "oxygen"],
};

const COMPOUNDS = new Map(
  Object.entries(ALIASES).flatMap(([key, others]) => [key, ...others].map((alias) => [alias, key])),
);
const SUFFIX = /^(?:M_)?(.+?)(?:_[a-z]\w?|[[(][a-z]\w?[\])])$/i;

/** BiGG's id in lower case, if it is one of those above. */
export function compoundOf({ id, name = "" }: Metabolite): string | undefined {
  const stem = SUFFIX.exec(id)?.[1] ?? id;
  return COMPOUNDS.get(stem.toLowerCase()) ?? COMPOUNDS.get(name.replace(/ ?\[.*\]$/, "").toLowerCase());
}
