/** Draws a figure as one SVG document that needs no style sheet, so that drawing programs open it as it is. */
import { plot } from "@observablehq/plot";
import { parseHTML } from "linkedom/worker";
import { escapeMarkup } from "../text/markup.js";
import { type Figure, FONT_SIZE, type Panel } from "./figure.js";

const PADDING = 12;
const LINE_HEIGHT = 17;
const TITLE_SIZE = 14;

function panelMarkup({ left = 0, top = 0, ...options }: Panel, headingHeight: number): string {
  const { document } = parseHTML("<html></html>");
  const drawing = plot({ ...options, document });
  drawing.querySelector("style")?.remove();
  const marks = [...drawing.children].map((child) => child.outerHTML).join("\n");
  return `<g transform="translate(${PADDING + left},${headingHeight + top})" text-anchor="middle">\n${marks}\n</g>`;
}

export function svgOf({ title, notes, panels }: Figure): string {
  const headingHeight = PADDING + LINE_HEIGHT * (1 + notes.length) + 8;
  const widths = [
    ...panels.map(({ left = 0, width }) => left + width),
    0.6 * TITLE_SIZE * title.length,
    ...notes.map((note) => 0.52 * FONT_SIZE * note.length),
  ];
  const width = Math.ceil(2 * PADDING + Math.max(...widths));
  const height = Math.ceil(
    headingHeight + Math.max(...panels.map(({ top = 0, height }) => top + height)) + PADDING,
  );
  const line = (text: string, index: number, style: string): string =>
    `<text x="${PADDING}" y="${PADDING + TITLE_SIZE + LINE_HEIGHT * index}" ${style}>${escapeMarkup(text)}</text>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img"`,
    `  font-family="Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}" color="black" fill="currentColor">`,
    `<title>${escapeMarkup(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    line(title, 0, `font-size="${TITLE_SIZE}" font-weight="bold"`),
    ...notes.map((note, index) => line(note, index + 1, 'fill="#555555"')),
    ...panels.map((panel) => panelMarkup(panel, headingHeight)),
    "</svg>\n",
  ]
    .join("\n")
    .replace(/[\ufffe\uffff]/g, "\ufffd"); // XML forbids these two.
}
