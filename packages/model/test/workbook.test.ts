import { Quad } from "@me/lp";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { getMedium, withBoundsFrom, withMediumFrom, writeWorkbook } from "../src/index.js";
import { readSheets } from "../src/workbook/sheets.js";
import { programOf, read } from "./support/reading.js";
import { FBC2, TOY } from "./support/samples.js";

const SHEET = "xl/worksheets/sheet1.xml";
const HEADER = ["Abbreviation", "Reaction", "GPR", "Lower bound", "Upper bound", "Objective"];
const ROWS = [
  ["EX_a", "a <=>", "", -10, 0],
  ["turn", "2 a -> 0.5 b", "g1 or g2", 0, Infinity],
  ["grow", "b ->", "", 0, Infinity, 1],
];

async function changed(from, to) {
  const parts = unzipSync(await writeWorkbook(HEADER, ROWS));
  return zipSync({ ...parts, [SHEET]: strToU8(strFromU8(parts[SHEET]).replace(from, to)) });
}

it("gives back the cells that it wrote, with ids as text", async () => {
  const row = ["SEPT2", "007", "=1+1", "<_x0041_&>", null, Quad.from("0.1"), -Infinity, true];
  const [sheet] = readSheets(await writeWorkbook(["id"], [row]));
  expect(sheet.lines()[1]).toEqual({
    number: 2,
    cells: ["SEPT2", "007", "=1+1", "<_x0041_&>", "", "0.1", "-inf", "true"],
  });
});

it("reads a model, and a number with Excel's 17 digits as the decimal that was typed", async () => {
  const { model, warnings } = await read(await writeWorkbook(HEADER, ROWS));
  expect([programOf(model), warnings, model.genes]).toEqual([TOY, [], [{ id: "g1" }, { id: "g2" }]]);
  expect((await read(await changed("-10", "-0.10000000000000001"))).model.reactions[0].lowerBound).toBe(-0.1);
});

it("serves for a table, whose errors name the row", async () => {
  const { model } = await read(FBC2);
  const medium = await writeWorkbook(["A title"], [[], ["", "reaction", "limit"], ["", "EX_a", 1.125]]);
  expect([...getMedium(await withMediumFrom(model, medium))]).toEqual([["EX_a", 1.125]]);
  const bounds = await writeWorkbook(["reaction", "lower", "upper"], [[], ["grow", 2, 1]]);
  await expect(withBoundsFrom(model, bounds)).rejects.toThrow(/Line 3: .*above the upper/);
});

it.each([
  ["<v>-10</v>", "<f>A1</f>", /Sheet "Result": Line 2: .*formula without a saved value/],
  ["><v>-10</v>", ' t="e"><v>#REF!</v>', /Line 2: .*#REF!/],
  ["2 a -&gt;", "2 a", /Line 3: .*one arrow/],
  ["><v>-10</v>", ' t="str"><v>-1.000</v>', /may mean -1000 or -1/],
  ["2 a", "2,5 a", /Line 3: .*decimal mark/],
  ["Reaction", "Other", /No sheet has the columns of a model/],
  ["<sheetData>", `<sheetData>${"<a>".repeat(2000)}`, /levels of nesting/],
  [
    "<sheetData>",
    `<sheetData>${'<row><c r="XFD1"><v>1</v></c></row>'.repeat(200)}`,
    /more than 2000000 cells/,
  ],
])("refuses a fault (%#)", async (from, to, message) => {
  await expect(read(await changed(from, to))).rejects.toThrow(message);
});

it("refuses a part that declares more than the limit, without unpacking it", async () => {
  const bytes = Buffer.from(zipSync({ "xl/workbook.xml": [new Uint8Array(10), { level: 0 }] }));
  bytes.writeUInt32LE(600e6, bytes.indexOf("PK\x01\x02") + 24);
  await expect(read(bytes)).rejects.toThrow("more than 500 MB");
});
