/** The shapes of the parameters in docs/protocol.md. */
import { DEFAULT_SETTINGS } from "@me/lp";
import {
  COUNT,
  DECIMAL,
  either,
  FLAG,
  like,
  listOf,
  mapOf,
  NUMBER,
  objectOf,
  oneOf,
  simple,
  TEXT,
  tupleOf,
} from "./shapes.js";

const BOUNDS = listOf(tupleOf(COUNT, either(null, DECIMAL), either(null, DECIMAL)));
const ENTRIES = listOf(tupleOf(COUNT, COUNT, DECIMAL));
const STATES = listOf(oneOf(0, 1, 2, 3));
const BASIS = objectOf({ columns: STATES, rows: STATES }, "columns", "rows");
const IDS = listOf(TEXT);
const CHOSEN = either("all", IDS);
const NO_JSON = simple("left out, since JSON cannot hold it", () => false);

const EDITS = objectOf({
  removeRows: listOf(COUNT),
  removeColumns: listOf(COUNT),
  addRows: COUNT,
  addColumns: COUNT,
  rowBounds: BOUNDS,
  columnBounds: BOUNDS,
  coefficients: ENTRIES,
  costs: listOf(tupleOf(COUNT, DECIMAL)),
  sense: oneOf("minimize", "maximize"),
  hessian: ENTRIES,
});

export const SOLVE_PARAMS = objectOf(
  {
    program: NUMBER,
    create: FLAG,
    forget: listOf(NUMBER),
    edits: EDITS,
    basis: BASIS,
    timeLimit: NUMBER,
    rounded: FLAG,
    packed: FLAG,
  },
  "program",
);

const OPTIONS = objectOf({
  threads: NUMBER,
  timeLimit: NUMBER,
  iterationLimit: NUMBER,
  precision: oneOf("quad", "double"),
  settings: like(DEFAULT_SETTINGS),
  basis: BASIS,
  mu: DECIMAL,
  minMu: DECIMAL,
  maxMu: DECIMAL,
  tolerance: DECIMAL,
  guess: DECIMAL,
  method: oneOf("auto", "bisection"),
  fraction: either("none", DECIMAL),
  floorAtMu: FLAG,
  genes: CHOSEN,
  reactions: CHOSEN,
  track: IDS,
  pairs: FLAG,
  openExchanges: FLAG,
  nearest: TEXT,
  reference: mapOf(DECIMAL),
  wildType: NO_JSON,
  start: NO_JSON,
  typical: NO_JSON,
  original: NO_JSON,
  onBracket: NO_JSON,
});

/** That of an ME model may be an expression in the growth rate. */
const BOUND = simple(
  "a number or a string",
  (value) => typeof value === "number" || typeof value === "string",
);
const POINT = objectOf({ bounds: mapOf(objectOf({ lower: BOUND, upper: BOUND })), mu: DECIMAL });

export const ANALYSIS_PARAMS = objectOf(
  {
    model: objectOf({ path: TEXT, text: TEXT }),
    options: OPTIONS,
    points: listOf(POINT),
    across: tupleOf(CHOSEN, CHOSEN),
  },
  "model",
);

export const RUN_PARAMS = objectOf(
  {
    analysis: TEXT,
    options: mapOf(simple("a value", () => true)),
    files: mapOf(TEXT),
    across: tupleOf(CHOSEN, CHOSEN),
  },
  "analysis",
);
