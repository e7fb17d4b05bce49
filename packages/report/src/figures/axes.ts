/** Axes that turn logarithmic where the values span many orders of magnitude. */
import type { ScaleOptions } from "@observablehq/plot";

export type Axis = ScaleOptions & { readonly domain: readonly [number, number]; readonly label: string };

/** Values that span more orders than this get a logarithmic axis. */
const LINEAR_ORDERS = 3;
/** A few values next to zero would otherwise decide the scale for all. */
const IGNORED_SHARE = 0.05;
const MOST_LOG_TICKS = 9;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** `0.25`, `−1000`, `10⁻⁶`, `2×10⁸`. */
export function tickText(value: number): string {
  const rounded = Number(value.toPrecision(12));
  const size = Math.abs(rounded);
  return size >= 1e-4 && size < 1e5 ? String(rounded).replace("-", "−") : powerText(rounded);
}

function powerText(value: number): string {
  if (value === 0) return "0";
  const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
  const raised = exponent.replace(/./g, (mark) => (mark === "-" ? "⁻" : (SUPERSCRIPTS[Number(mark)] ?? "")));
  return `${value < 0 ? "−" : ""}${mantissa === "1" ? "" : `${mantissa}×`}10${raised}`;
}

export function labelled(label: string): ScaleOptions & { readonly label: string } {
  return { label, labelAnchor: "center", labelArrow: "none", tickFormat: tickText };
}

export function linearAxis(label: string, values: readonly number[]): Axis {
  const finite = values.filter(Number.isFinite);
  const least = finite.reduce((one, other) => Math.min(one, other), finite[0] ?? 0);
  const most = finite.reduce((one, other) => Math.max(one, other), least);
  // A constant must not have its rounding errors magnified into a curve.
  const isConstant = most - least <= 1e-9 * Math.abs(most);
  const margin = isConstant ? Math.abs(most) / 10 || 1 : 0;
  return { ...labelled(label), type: "linear", domain: [least - margin, most + margin], ticks: 6 };
}

/** Linear if that shows the values, and otherwise logarithmic. */
export function valueAxis(label: string, values: readonly number[], linearOrders = LINEAR_ORDERS): Axis {
  const linear = linearAxis(label, values);
  const sizes = Float64Array.from(
    values.filter((value) => value !== 0 && Number.isFinite(value)),
    Math.abs,
  ).sort();
  const small = sizes[Math.floor(IGNORED_SHARE * sizes.length)];
  if (!(sizes[sizes.length - 1] / small > 10 ** linearOrders)) return linear;
  const [least, most] = linear.domain;
  return least > 0 ? positiveLogAxis(label, least, most) : signedLogAxis(label, least, most, small);
}

/** Powers of ten, `step` orders apart, from at most `small` to at least `large`. */
function powers(small: number, large: number, step: number): number[] {
  const first = Math.floor(Math.log10(small) / step);
  const count = Math.max(0, Math.ceil(Math.log10(large) / step) - first) + 1;
  return Array.from({ length: count }, (_, index) => Number(`1e${step * (first + index)}`));
}

function positiveLogAxis(label: string, least: number, most: number): Axis {
  const ticks = powers(least, most, Math.ceil(Math.log10(most / least) / MOST_LOG_TICKS));
  return {
    ...labelled(`${label}, log scale`),
    tickFormat: powerText,
    type: "log",
    domain: [ticks[0], ticks[ticks.length - 1]],
    ticks,
  };
}

/** Logarithmic in each direction, and linear across the step next to zero. */
function signedLogAxis(label: string, least: number, most: number, small: number): Axis {
  const orders = (end: number): number => Math.max(0, Math.log10(Math.max(end, 0) / small) + 1);
  const step = Math.ceil((orders(-least) + orders(most)) / MOST_LOG_TICKS);
  const side = (end: number): number[] => (end > 0 ? powers(small, end, step) : []);
  const ticks = [
    ...side(-least)
      .map((tick) => -tick)
      .reverse(),
    0,
    ...side(most),
  ];
  return {
    ...labelled(`${label}, log scale`),
    tickFormat: powerText,
    type: "symlog",
    constant: powers(small, small, step)[0] / 10 ** step,
    domain: [ticks[0], ticks[ticks.length - 1]],
    ticks,
  };
}
