/** Compares the output that a page shows with what a command really wrote. */

const GAP = "...";
const TOKEN = /\.\.\.|-?\d+(?:\.\d+)?(?:e[+-]?\d+)?|[\p{L}_]\w*|\S/gu;
/** Below this, Quad's errors vary with the order of operations. */
const NOISE = 1e-20;

function agrees(shown, actual) {
  if (shown === actual) return true;
  const parts = /^-?\d+(?:\.(\d+))?(?:e([+-]?\d+))?$/.exec(shown);
  if (!parts || !/^-?\d/.test(actual)) return false;
  if (Math.abs(shown) < NOISE && Math.abs(actual) < NOISE) return true;
  const [, decimals = "", exponent] = parts;
  // A whole number may be a count, so it must be exact.
  if (decimals === "" && exponent === undefined) return Number(shown) === Number(actual);
  const lastPlace = 10 ** (Number(exponent ?? 0) - decimals.length);
  return Math.abs(shown - actual) < lastPlace;
}

/** `...` stands for any text, spacing is free, and numbers need agree only to the digits shown. */
export function matchesShown(shown, actual) {
  const tokens = actual.match(TOKEN) ?? [];
  // The places in the output up to which the page, as far as it has been read, can account for it.
  let reached = [0];
  for (const wanted of shown.match(TOKEN) ?? []) {
    if (reached.length === 0) return false;
    const [first] = reached;
    reached =
      wanted === GAP
        ? Array.from({ length: tokens.length - first + 1 }, (_, step) => first + step)
        : reached.filter((place) => agrees(wanted, tokens[place] ?? "")).map((place) => place + 1);
  }
  return reached.includes(tokens.length);
}
