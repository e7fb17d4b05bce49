/** Small random models, as plain data. `reactions` are by id, and `landmarks` name those that the analyses ask about. */

/** Gives numbers from `least` to `most`, in hundredths (Park and Miller's generator). */
export function seededRandom(seed) {
  let state = 123456789 + 7654321 * seed;
  return (least, most) => {
    state = (state * 48271) % 2147483647;
    return Math.round(100 * (least + ((most - least) * state) / 2147483647)) / 100;
  };
}

export function reaction(metabolites, lower = 0, upper = 1000, rule = "") {
  return { metabolites, lower, upper, rule };
}

/** A carbon and a nitrogen source, a closed substitute for each, several routes, a dead end, and one loop. */
export function metabolicModel(random) {
  const gene = () => `g${Math.round(random(2.5, 8.49))}`;
  const isozymes = () => `${gene()} or ${gene()}`;
  const complex = () => `${gene()} and ${gene()}`;
  return {
    reactions: {
      EX_sugar: reaction({ sugar_e: -1 }, -random(8, 12)),
      EX_amine: reaction({ amine_e: -1 }, -random(3, 6)),
      EX_starch: reaction({ starch_e: -1 }),
      EX_urea: reaction({ urea_e: -1 }),
      EX_product: reaction({ product_e: -1 }),
      EX_waste: reaction({ waste_e: -1 }),
      SUGAR_IN: reaction({ sugar_e: -1, sugar_c: 1 }, 0, 1000, "g1 or g2"),
      AMINE_IN: reaction({ amine_e: -1, amine_c: 1 }, 0, 1000, isozymes()),
      STARCH_IN: reaction({ starch_e: -1, sugar_c: 2 }, 0, 1000, gene()),
      UREA_IN: reaction({ urea_e: -1, amine_c: 2, waste_e: 1 }, 0, 1000, gene()),
      RESPIRE: reaction({ sugar_c: -1, a_c: random(1.5, 2), waste_e: 1 }, 0, random(3, 6), complex()),
      FERMENT: reaction(
        { sugar_c: -1, a_c: random(0.5, 1), product_e: 0.5 },
        0,
        1000,
        `(${complex()}) or ${gene()}`,
      ),
      LOOP_AB: reaction({ a_c: -1, b_c: 1 }, -random(20, 40), random(20, 40), isozymes()),
      LOOP_BC: reaction(
        { b_c: -1, c_c: 1 },
        -random(20, 40),
        random(20, 40),
        `${gene()} and (${isozymes()})`,
      ),
      LOOP_CA: reaction({ c_c: -1, a_c: 1 }, 0, random(20, 40), gene()),
      AMINATE: reaction({ b_c: -1, amine_c: -1, amino_c: 1 }, 0, 1000, isozymes()),
      SALVAGE: reaction({ amine_c: -random(2, 3), amino_c: 1, waste_e: 1 }, 0, 1000, complex()),
      SECRETE: reaction({ c_c: -1, product_e: random(0.5, 1) }, 0, random(2, 5), gene()),
      STRAND: reaction({ sugar_c: -1, stranded_c: 1 }, 0, 1000, gene()),
      UPKEEP: reaction({ a_c: -1, waste_e: 1 }, random(0.2, 1)),
      BIOMASS: reaction({ a_c: -random(2, 3), amino_c: -random(0.5, 1) }),
    },
    constraints: [],
    objective: "BIOMASS",
    sense: "maximize",
    deleted: [],
    // The only cycle, which can only run forwards.
    loop: ["LOOP_AB", "LOOP_BC", "LOOP_CA"],
    landmarks: { substrate: "EX_sugar", product: "EX_product" },
  };
}

/** Three enzymes and a ribosome. On the slow enzyme alone, the cell lives only at rates from about 0.27 to 0.47. */
export function expressionModel(random) {
  const route = (food, enzyme, wear, keff) =>
    reaction({
      food_e: -food,
      amino_c: 1,
      waste_e: food - 1,
      [`protein_${enzyme}`]: `-(mu + ${wear})/${keff}`,
    });
  const translation = (product) => reaction({ amino_c: -1, biomass: 1, ribosome: "-mu/4", ...product });
  return {
    reactions: {
      EX_food: reaction({ food_e: -1 }, -random(5, 7)),
      EX_syrup: reaction({ syrup_e: -1 }),
      EX_waste: reaction({ waste_e: -1 }),
      DIGEST: reaction({ syrup_e: -1, food_e: 1 }),
      FAST: route(4, "fast", random(0.05, 0.15), random(4, 5)),
      MIDDLE: route(3, "middle", random(0.1, 0.2), random(2.5, 3.5)),
      SLOW: route(2, "slow", random(0.38, 0.39), 2),
      UPKEEP: reaction({ amino_c: -1, waste_e: 1 }, 0.5),
      translation_fast: translation({ protein_fast: 1 }),
      translation_middle: translation({ protein_middle: 1 }),
      translation_slow: translation({ protein_slow: 1 }),
      translation_ribosome: translation({ ribosome: "1 - mu/4" }),
      translation_dummy: translation({}),
      biomass_dilution: reaction({ biomass: -1 }, "mu", "mu"),
    },
    constraints: [],
    objective: "translation_dummy",
    sense: "maximize",
    deleted: [],
    hasExpression: true,
    landmarks: { substrate: "EX_food", product: "EX_waste" },
  };
}

/** The filler protein `dummy` is no gene. */
export function genesOf({ reactions, hasExpression }) {
  const genes = Object.entries(reactions).flatMap(
    ([id, { rule }]) =>
      (hasExpression ? id.match(/(?<=^translation_)(?!dummy).+/) : rule.match(/g\d+/g)) ?? [],
  );
  return [...new Set(genes)];
}

export function metabolitesOf({ reactions }) {
  return [...new Set(Object.values(reactions).flatMap(({ metabolites }) => Object.keys(metabolites)))];
}

export function exchangesOf({ reactions }) {
  return Object.keys(reactions).filter((id) => id.startsWith("EX_"));
}

export function cobraJsonOf(model) {
  return JSON.stringify({
    id: "random",
    growth_symbol: model.hasExpression && "mu",
    metabolites: metabolitesOf(model).map((id) => ({ id, compartment: id.endsWith("_e") ? "e" : "c" })),
    reactions: Object.entries(model.reactions).map(([id, { metabolites, lower, upper, rule }]) => ({
      id,
      metabolites,
      lower_bound: lower,
      upper_bound: upper,
      gene_reaction_rule: rule,
      objective_coefficient: id === model.objective ? 1 : 0,
    })),
    genes: model.hasExpression ? [] : genesOf(model).map((id) => ({ id })),
  });
}
