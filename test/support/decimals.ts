/** Exact comparison of decimals. It shares no code with the Quad arithmetic that it judges. */

/** Like `JSON.parse`, but each number stays the text that spells it. */
export function parseExactly(json) {
  const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
  return JSON.parse(json.replace(stringOrNumber, (token) => (token[0] === '"' ? token : `"${token}"`)));
}

/** A number, a Quad, or the text of a decimal or of `p/q`, as `[numerator, denominator]`. */
function fractionOf(value) {
  const text = typeof value === "object" && value !== null ? value.toString(32) : String(value);
  if (/^-?\d+\/\d+$/.test(text)) return text.split("/").map(BigInt);
  const parts = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text);
  if (!parts) throw new TypeError(`${text} is not a finite number`);
  const [, sign, whole, decimals, exponent = 0] = parts;
  const digits = BigInt(sign + whole + decimals);
  const power = BigInt(Number(exponent) - decimals.length);
  return power < 0n ? [digits, 10n ** -power] : [digits * 10n ** power, 1n];
}

function log10(integer) {
  const digits = String(integer).replace("-", "");
  return digits.length + Math.log10(Number(`0.${digits}`));
}

/** `-log10` of the relative error, or of the absolute error when 0 is expected. Infinity if they are equal. */
export function matchingDigits(actual, expected) {
  const [p, q] = fractionOf(actual);
  const [r, s] = fractionOf(expected);
  return log10(q * (r === 0n ? s : r)) - log10(p * s - r * q);
}
