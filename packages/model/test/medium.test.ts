import { describe, expect, it } from "vitest";
import { findExchanges, getMedium, readModel, withMedium } from "../src/index.js";
import { withMediumFile } from "../src/tables/index.js";

/** From rows of `[id, metabolite, coefficient, lower, upper, SBO term]`; a metabolite is `id@compartment`. */
function modelOf(rows, compartments = {}) {
  const reactions = rows.map(
    ([id, metabolite, coefficient = -1, lower_bound = -10, upper_bound = 1000, sbo]) => ({
      id,
      metabolites: { [metabolite]: coefficient },
      lower_bound,
      upper_bound,
      annotation: sbo && { sbo },
    }),
  );
  const metabolites = [...new Set(rows.map(([, id]) => id))].map((id) => ({
    id,
    compartment: id.split("@")[1],
  }));
  return readModel(JSON.stringify({ metabolites, reactions, compartments }));
}

const exchangeIds = (model) => findExchanges(model).map(({ reaction }) => reaction.id);
const boundsOf = ({ reactions }) =>
  Object.fromEntries(reactions.map(({ id, lowerBound, upperBound }) => [id, [lowerBound, upperBound]]));

describe("findExchanges", () => {
  it("takes SBO term 627 anywhere, and otherwise the external compartment without demands and sinks", async () => {
    const model = await modelOf([
      ["r1", "a@e"],
      ["DM_a", "a@e"],
      ["sink_a", "a@e"],
      ["r2", "a@e", -1, 0, 1, "SBO:0000632"],
      ["r3", "b@c", -1, 0, 1, "SBO:0000627"],
      ["EX_b", "b@c"],
    ]);
    expect(exchangeIds(model)).toEqual(["r1", "r3"]);
  });

  it.each([
    [
      "its name",
      [
        ["r1", "a@x7"],
        ["r2", "b@x1"],
        ["r3", "c@x1"],
      ],
      { x7: "Extra-organism" },
      ["r1"],
    ],
    [
      "the ids of its reactions",
      [
        ["EX_a", "a@q"],
        ["r1", "b@q"],
        ["r2", "c@z"],
        ["r3", "d@z"],
        ["r4", "f@z"],
      ],
      {},
      ["EX_a", "r1"],
    ],
    [
      "its number of boundary reactions",
      [
        ["r1", "a@q"],
        ["r2", "b@q"],
        ["r3", "c@z"],
      ],
      {},
      ["r1", "r2"],
    ],
    [
      "a suffix, where the file has no compartments",
      [
        ["r1", "a_e"],
        ["r2", "b[e]"],
        ["r3", "c_c"],
      ],
      {},
      ["r1", "r2"],
    ],
  ])("knows the external compartment by %s", async (_, rows, compartments, expected) => {
    expect(exchangeIds(await modelOf(rows, compartments))).toEqual(expected);
  });
});

const model = await modelOf([
  ["EX_glc", "glc@e"],
  ["EX_o2", "o2@e", 1, -5, 20],
  ["EX_ac", "ac@e", -1, 2, 8],
  ["EX_fed", "fed@e", -1, -6, -4],
  ["SK_atp", "atp@c"],
]);

describe("media", () => {
  it("reads uptake as positive, whichever way an exchange is written", () => {
    expect(Object.fromEntries(getMedium(model))).toEqual({ EX_glc: 10, EX_o2: 20, EX_fed: 6 });
    expect(boundsOf(withMedium(model, getMedium(model)))).toEqual(boundsOf(model));
  });

  it("closes all other uptake, even a forced one, and leaves secretion and sinks alone", () => {
    expect(boundsOf(withMedium(model, { EX_o2: 3 }))).toEqual({
      EX_glc: [0, 1000],
      EX_o2: [-5, 3],
      EX_ac: [2, 8],
      EX_fed: [0, 0],
      SK_atp: [-10, 1000],
    });
  });

  it("keeps every digit of a limit", () => {
    const fed = withMediumFile(model, "EX_glc,0.1000000000000000000001\nEX_o2,inf", () => {});
    expect(boundsOf(fed)).toMatchObject({
      EX_glc: ["-0.1000000000000000000001", 1000],
      EX_o2: [-5, Infinity],
    });
  });

  it.each([
    "reaction,limit,name\nEX_glc,2.5,Glucose\n",
    "M9 medium\r\n\r\nExchange;Uptake (mmol/gDW/h)\r\n EX_glc ;2,5\r\n",
    "EX_glc\t2.5",
    '{"EX_glc": 2.5}',
    '{"id": "m", "medium": {"EX_glc": "2.5"}}',
  ])("reads %j", (text) => {
    expect([...getMedium(withMediumFile(model, text, () => {}))]).toEqual([["EX_glc", 2.5]]);
  });

  it.each([
    ["reaction,limit\nEX_gcl,1", /Line 2: .*no reaction "EX_gcl"\. Did you mean "EX_glc"/],
    ["reaction,limit\nEX_glc,1\nEX_glc,2", /Line 3: "EX_glc" is listed twice/],
    ["reaction,limit\nEX_glc,", /Line 2: "EX_glc" has no uptake limit/],
    ["reaction,limit\nEX_glc,-10\nEX_o2,1", /"EX_glc" is -10.*positive/],
    ["reaction,limit\nSK_atp,1", /"SK_atp" is no exchange/],
    ['{"EX_glc": null}', /"EX_glc" is not a number/],
    ['["EX_glc"]', /is an object/],
  ])("refuses %j", (text, message) => {
    expect(() => withMediumFile(model, text, () => {})).toThrow(message);
  });
});
