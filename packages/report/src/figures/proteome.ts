/** The proteome as a treemap: a tile for each protein, with the area of its mass, among those of its group. */
import { rect, text } from "@observablehq/plot";
import { hierarchy, treemap } from "d3-hierarchy";
import type { Fields } from "../result.js";
import { printable } from "../text/cells.js";
import { type Figure, FONT_SIZE, noteOn, type Panel } from "./figure.js";

const MAP = { width: 640, height: 440 };
const KEY = { width: 380, row: 20, longestName: 46 };
const LABEL_SIZE = 10;
/** Paul Tol's light scheme, which takes black text. */
const COLOURS = ["#77aadd", "#ee8866", "#eedd88", "#ffaabb", "#99ddff", "#44bb99", "#bbcc33", "#aaaa00"];
const GREYS = { rest: "#bbbbbb", unmodelled: "#e8e8e8" };

interface Tile {
  readonly name: string;
  readonly share: number;
  readonly colour: string;
  readonly children?: readonly Tile[];
}

export function drawProteome({ proteome, proteinGroups }: Fields): Figure | undefined {
  if (!(proteome instanceof Map && proteinGroups instanceof Map)) return undefined;
  const members = new Map<string, [gene: string, share: number][]>();
  for (const [gene, share] of proteome) {
    const group = proteinGroups.get(gene) ?? "Other";
    if (Number(share) > 0) members.set(group, [...(members.get(group) ?? []), [gene, Number(share)]]);
  }
  if (members.size === 0) return undefined;
  // Locus tags share a prefix, which would crowd most of them out of their tiles.
  const ids = [...proteome.keys()].filter((gene) => gene !== "dummy");
  const [stem = ""] = /^.+_(?=.)/.exec(ids[0] ?? "") ?? [];
  const prefix = ids.every((gene) => gene.startsWith(stem)) ? stem : "";
  let coloured = 0;
  const groups = Array.from(members, ([name, genes]) => ({
    name,
    genes,
    share: totalOf(genes.map(([, share]) => share)),
  }))
    .sort((one, other) => other.share - one.share)
    .map(({ name, genes, share }): Tile => {
      const isUnmodelled = genes.length === 1 && genes[0][0] === "dummy";
      const colour = isUnmodelled ? GREYS.unmodelled : (COLOURS[coloured++] ?? GREYS.rest);
      return {
        name,
        share,
        colour,
        children: genes.map(([gene, part]) => ({ name: gene.replace(prefix, ""), share: part, colour })),
      };
    });
  const root = hierarchy<Tile>({ name: "", share: 0, colour: "", children: groups })
    .sum(({ share, children }) => (children ? 0 : share))
    .sort((one, other) => other.data.share - one.data.share);
  const laidOut = treemap<Tile>().size([MAP.width, MAP.height])(root);
  const tiles = laidOut.leaves();
  const named = tiles.filter(
    ({ x0, x1, y0, y1, data }) => y1 - y0 > 13 && x1 - x0 > 4 + 0.64 * LABEL_SIZE * data.name.length,
  );
  const corners = { x1: "x0", x2: "x1", y1: "y0", y2: "y1" };
  const marks = [
    rect(tiles, { ...corners, fill: ({ data }) => data.colour, stroke: "white", strokeWidth: 0.5 }),
    rect(laidOut.children ?? [], { ...corners, fill: "none", stroke: "white", strokeWidth: 2 }),
    text(named, {
      x: ({ x0, x1 }) => (x0 + x1) / 2,
      y: ({ y0, y1 }) => (y0 + y1) / 2,
      text: ({ y0, y1, data }) => printable(data.name) + (y1 - y0 > 28 ? `\n${percent(data.share)}` : ""),
      fontSize: LABEL_SIZE,
    }),
  ];
  return {
    title: `The proteome by mass: ${tiles.length} proteins${prefix && `, with ${printable(prefix)} left off their names`}`,
    notes: noteOn(tiles.length - named.length, "Without a label: proteins whose tiles are too small"),
    panels: [{ ...canvas(MAP.width, MAP.height), marks }, keyOf(groups)],
  };
}

function keyOf(groups: readonly Tile[]): Panel {
  const rest = groups.filter(({ colour }) => colour === GREYS.rest);
  const lumped = {
    name: `${rest.length} smaller groups`,
    share: totalOf(rest.map(({ share }) => share)),
    colour: GREYS.rest,
  };
  const entries = rest.length > 1 ? [...groups.filter((group) => !rest.includes(group)), lumped] : groups;
  const middle = (_: Tile, row: number): number => KEY.row * (row + 0.5);
  const label = ({ name }: Tile): string =>
    printable(name.length > KEY.longestName ? `${name.slice(0, KEY.longestName - 1)}…` : name);
  const marks = [
    rect(entries, {
      x1: () => 0,
      x2: () => 14,
      y1: (entry, row) => middle(entry, row) - 7,
      y2: (entry, row) => middle(entry, row) + 7,
      fill: "colour",
    }),
    text(entries, {
      x: () => 58,
      y: middle,
      text: ({ share }) => percent(share),
      textAnchor: "end",
      fontSize: FONT_SIZE,
    }),
    text(entries, { x: () => 66, y: middle, text: label, textAnchor: "start", fontSize: FONT_SIZE }),
  ];
  return { ...canvas(KEY.width, KEY.row * entries.length), left: MAP.width + 16, marks };
}

/** A panel whose coordinates are pixels. */
function canvas(width: number, height: number): Panel {
  return {
    width,
    height,
    margin: 0,
    x: { type: "identity", axis: null },
    y: { type: "identity", axis: null },
  };
}

function totalOf(shares: readonly number[]): number {
  return shares.reduce((sum, share) => sum + share, 0);
}

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}
