/** Inputs whose answers can be worked out by hand. */

/** A chain in which `uptake` supplies up to `limit` and `growth` needs three of it: the optimum is limit / 3. */
export function chainModel({
  limit = 1,
  uptake = "EX_a",
  growth = "growth",
  metabolite = "a_e",
  objective = 1,
} = {}) {
  const reaction = (id, coefficient, lower, upper) =>
    `"id": ${JSON.stringify(id)}, "metabolites": {${JSON.stringify(metabolite)}: ${coefficient}},
     "lower_bound": ${lower}, "upper_bound": ${upper}`;
  return `{
    "id": "chain",
    "metabolites": [{"id": ${JSON.stringify(metabolite)}, "compartment": "e"}],
    "reactions": [
      {${reaction(uptake, -1, -limit, 1000)}},
      {${reaction(growth, -3, 0, '"inf"')}, "objective_coefficient": ${objective}}
    ],
    "genes": []
  }`;
}

/** Minimise 5 - x - y with x + 2y <= 4 and 3x + y <= 6. The optimum is 2.2, at (1.6, 1.2), with duals -0.4 and -0.2. */
export const CORNER_MPS = `NAME CORNER
ROWS
 N COST
 L A
 L B
COLUMNS
 X COST -1 A 1
 X B 3
 Y COST -1 A 2
 Y B 1
RHS
 RHS COST -5 A 4
 RHS B 6
ENDATA
`;

/** A random packing LP whose bases fill in, so that it takes any simplex method minutes. */
export function slowMps(rows = 4000) {
  let state = 1;
  const random = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
  const column = (name) => {
    const entries = [...new Set(Array.from({ length: 12 }, () => random(rows)))];
    const cost = ` ${name} COST -${90 + random(20)}`;
    return [cost, ...entries.map((row) => ` ${name} R${row} ${1 + random(9)}`)].join("\n");
  };
  return [
    "NAME SLOW\nROWS\n N COST",
    lines(rows, (row) => ` L R${row}`),
    "COLUMNS",
    lines(3 * rows, (index) => column(`X${index}`)),
    "RHS",
    lines(rows, (row) => ` RHS R${row} ${100 + random(10)}`),
    "ENDATA\n",
  ].join("\n");
}
