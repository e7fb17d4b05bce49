/** The geometry of a map in Escher's JSON format 1-0-0. */
import { InputError } from "@me/lp";

interface Point {
  readonly x: number;
  readonly y: number;
}

interface Labelled {
  readonly bigg_id?: string;
  readonly label_x: number;
  readonly label_y: number;
}

export interface MapNode extends Point, Labelled {
  readonly node_type: string;
  readonly node_is_primary?: boolean;
}

interface Body {
  readonly nodes: Record<string, MapNode>;
  readonly reactions: Record<
    string,
    Labelled & {
      readonly metabolites?: readonly { bigg_id: string; coefficient: number }[];
      readonly segments: Record<string, { from_node_id: string; to_node_id: string; b1?: Point; b2?: Point }>;
    }
  >;
  readonly text_labels?: Record<string, Point & { text: string }>;
}

export interface MapReaction extends Point {
  readonly id: string;
  /** The coefficients as the map writes the reaction. */
  readonly metabolites: ReadonlyMap<string, number>;
  /** A path that touches a metabolite ends there, and `coefficient` is that metabolite's. */
  readonly segments: readonly { readonly path: string; readonly coefficient: number }[];
}

export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface EscherMap {
  readonly name: string;
  readonly box: Box;
  readonly metabolites: readonly MapNode[];
  readonly reactions: readonly MapReaction[];
  readonly labels: readonly (Point & { readonly text: string })[];
}

const MARGIN = 200;
/** Room at a metabolite for its circle and an arrowhead. */
const GAP = 42;

/** A map is a JSON list, which no model is. */
export async function looksLikeMap(file: Blob): Promise<boolean> {
  return /^\s*\[\s*\{/.test(await file.slice(0, 200).text());
}

export function readMap(text: string, name: string): EscherMap {
  try {
    const [head, body] = JSON.parse(text);
    return mapOf(body, String(head.map_name || name));
  } catch (cause) {
    const message = `${name}: This is neither a model nor a whole Escher map, with its nodes and reactions.`;
    throw new InputError(message, { cause });
  }
}

function mapOf({ nodes, reactions, text_labels = {} }: Body, name: string): EscherMap {
  const all = Object.values(nodes);
  const labels = Object.values(text_labels).map(({ x, y, text }) => ({ x, y, text: String(text) }));
  const [xs, ys] = (["x", "y"] as const).map((axis) => [...all, ...labels].map((point) => point[axis]));
  const [x, y] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  const box = { x, y, width: Math.max(...xs) + 2 * MARGIN - x, height: Math.max(...ys) + MARGIN - y };
  if (!Number.isFinite(box.width + box.height)) throw new RangeError("A node has no place.");
  return {
    name,
    box,
    labels,
    metabolites: all.filter(({ node_type }) => node_type === "metabolite"),
    reactions: Object.values(reactions).map(({ bigg_id, label_x, label_y, segments, metabolites = [] }) => ({
      id: String(bigg_id),
      x: label_x,
      y: label_y,
      metabolites: new Map(metabolites.map(({ bigg_id, coefficient }) => [String(bigg_id), coefficient])),
      segments: Object.values(segments).map(({ from_node_id, to_node_id, b1, b2 }) => {
        const [from, to] = [nodes[from_node_id], nodes[to_node_id]];
        const isTurned = from.node_type === "metabolite";
        const end = isTurned ? from : to;
        const points = [from, b1 ?? from, b2 ?? to, to];
        return {
          path: pathOf(isTurned ? points.reverse() : points, end.node_type === "metabolite" ? GAP : 0),
          coefficient: metabolites.find(({ bigg_id }) => bigg_id === end.bigg_id)?.coefficient ?? 0,
        };
      }),
    })),
  };
}

/** -1 if the model has most of the reaction's metabolites on the other side than the map has, and else 1. */
export function orientationOf({ metabolites }: MapReaction, sides: ReadonlyMap<string, number>): number {
  // `glc__D_e`, `glc-D[e]` and `M_glc_D_e` are one metabolite.
  const plain = (id: string): string => id.replace(/^M_|[^a-z0-9]/gi, "");
  const known = new Map(Array.from(sides, ([id, side]) => [plain(id), side]));
  let agreement = 0;
  for (const [id, coefficient] of metabolites)
    agreement += Math.sign(coefficient) * (known.get(plain(id)) ?? 0);
  return agreement < 0 ? -1 : 1;
}

/** A cubic curve that stops `gap` short of its end. */
function pathOf(points: readonly Point[], gap: number): string {
  const [start, first, second, end] = points;
  const distance = ({ x, y }: Point): number => Math.hypot(x - end.x, y - end.y);
  const towards = [second, first].find((point) => distance(point) > gap) ?? start;
  const part = Math.min(0.9, gap / (distance(towards) || 1));
  const stop = { x: end.x + part * (towards.x - end.x), y: end.y + part * (towards.y - end.y) };
  const text = ({ x, y }: Point): string => `${Number(x)},${Number(y)}`;
  return `M${text(start)}C${text(first)} ${text(distance(second) > gap ? second : stop)} ${text(stop)}`;
}
