/** Numbers for the eye. Saved tables keep every digit. */

export function numberText(value: number | undefined | null, digits = 4): string {
  if (value === undefined || value === null || Number.isNaN(value)) return "–";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  const rounded = Number(value.toPrecision(digits));
  const isPlain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6);
  return (isPlain ? String(rounded) : value.toExponential(digits - 2)).replace(/^-/, "−");
}

/** Zero where two doubles differ only by their rounding. */
export function difference(value: number, before: number): number {
  return Math.abs(value - before) <= 1e-12 * Math.abs(before) ? 0 : value - before;
}

export function signedText(value: number, digits = 3): string {
  return `${value > 0 ? "+" : ""}${numberText(value, digits)}`;
}
