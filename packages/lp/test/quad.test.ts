import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Quad } from "../src/index.js";
import * as exact from "./support/fractions.js";

const { ofDecimal, ofDouble, ofQuad, relativeError, subtract, toDouble } = exact;
const check = (property, numRuns = 500) => fc.assert(property, { seed: 1, numRuns });

/** Decimals with every count of digits equally likely, since the count picks the path. */
const decimals = (mostDigits, least, most) =>
  fc.noBias(
    fc
      .tuple(
        fc.constantFrom("", "-"),
        fc.bigInt(10n ** 49n, 10n ** 50n - 1n),
        fc.integer({ min: 1, max: mostDigits }),
        fc.integer({ min: least, max: most }),
      )
      .map(([sign, digits, count, exponent]) => `${sign}0.${String(digits).slice(0, count)}e${exponent}`),
  );
const quads = (least, most) => decimals(40, least, most).map(Quad.from);
const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });

function expectNearest(value, text) {
  const hi = Number(text) + 0;
  expect([value.hi, value.lo], text).toEqual([hi, toDouble(subtract(ofDecimal(text), ofDouble(hi)))]);
}

describe("reading", () => {
  test("both halves of a decimal are the nearest doubles", () => {
    for (const texts of [decimals(32, -30, 40), decimals(45, -320, 308)]) {
      check(
        fc.property(texts, (text) => expectNearest(Quad.from(text), text)),
        2000,
      );
    }
  });

  test("a number means its shortest decimal", () => {
    check(
      fc.property(fc.oneof(doubles, decimals(17, -30, 25).map(Number)), (value) =>
        expectNearest(Quad.from(value), String(value)),
      ),
      3000,
    );
  });

  test.each(["1.10", "+1.1", "0001.1", ".11E1", "110000000000000000000000000000000000.e-35", "0.0011e+3"])(
    "%s is the same Quad as 1.1",
    (text) => expect(Quad.from(text)).toEqual(Quad.from(1.1)),
  );

  test.each(["", " 1", "1 ", ".", "-", "e5", "1e", "1.2.3", "0x10", "1,5", "Infinity", Number.NaN])(
    "refuses %j",
    (text) => expect(() => Quad.from(text)).toThrow(RangeError),
  );

  test("an absurd exponent overflows or underflows", () => {
    expect(Quad.from("1e999999999999")).toEqual(Quad.from(Infinity));
    expect(Quad.from("-1e-999999999999")).toEqual(Quad.ZERO);
  });
});

describe("printing", () => {
  test("every double prints as JavaScript prints it", () => {
    check(
      fc.property(doubles, (value) => {
        expect(Quad.from(value).toString(32)).toBe(String(value));
        expect(Quad.from(value).toShortestString()).toBe(String(value));
      }),
    );
  });

  test("rounds the exact value of a double as toPrecision does", () => {
    check(
      fc.property(decimals(17, -200, 200), fc.integer({ min: 18, max: 32 }), (text, digits) => {
        const value = new Quad(Number(text), 0);
        const [difference] = subtract(
          ofDecimal(value.toString(digits)),
          ofDecimal(value.hi.toPrecision(digits)),
        );
        expect(difference).toBe(0n);
        expect(JSON.parse(value.toString(digits))).toBe(value.hi);
      }),
    );
  });

  test.each([
    ["0.15", 1, "0.2"],
    ["-999.96", 4, "-1000"],
    ["0.00000099999", 2, "0.000001"],
    ["1.5e-7", 32, "1.5e-7"],
    ["123456789012345678901", 32, "123456789012345678901"],
    ["1234567890123456789012", 32, "1.234567890123456789012e+21"],
  ])("%s to %i digits is %s", (text, digits, printed) => {
    expect(Quad.from(text).toString(digits)).toBe(printed);
  });

  test("the shortest decimal reads back, and gives back any decimal of 30 digits", () => {
    check(
      fc.property(quads(-100, 100), quads(-100, 100), decimals(30, -270, 300), (a, b, text) => {
        for (const value of [a.dividedBy(b), a.plus(b), new Quad(a.hi, 0)]) {
          expect(Quad.from(value.toShortestString())).toEqual(value);
        }
        expect(subtract(ofDecimal(Quad.from(text).toShortestString()), ofDecimal(text))[0]).toBe(0n);
      }),
    );
  });
});

describe("arithmetic", () => {
  test.each([
    ["plus", exact.add],
    ["minus", exact.subtract],
    ["times", exact.multiply],
    ["dividedBy", exact.divide],
  ])("%s is good to 31 digits", (name, operation) => {
    check(
      fc.property(quads(-20, 20), quads(-20, 20), (a, b) => {
        expect(relativeError(ofQuad(a[name](b)), operation(ofQuad(a), ofQuad(b)))).toBeLessThan(1e-31);
      }),
    );
  });

  test("a sum that cancels keeps its digits", () => {
    const difference = Quad.from("1.0000000000000000000000001").minus(Quad.ONE);
    expect(difference.hi).toBe(1e-25);
  });
});

describe("exp, log and pow", () => {
  /** Taylor's series with 1500 bits after the point, then squaring. */
  function exactExp([numerator, denominator]) {
    if (numerator < 0n) return exactExp([-numerator, denominator]).reverse();
    const one = 1n << 1500n;
    const x = (numerator * one) / denominator / 1024n;
    let sum = 0n;
    for (let n = 1n, term = one; term > 0n; term = (term * x) / one / n++) sum += term;
    for (let squarings = 0; squarings < 10; squarings++) sum = (sum * sum) / one;
    return [sum, one];
  }

  test("exp is good to 31 digits over its whole range", () => {
    const large = fc.integer({ min: -640, max: 700 }).map(Quad.from);
    check(
      fc.property(quads(-20, 0), fc.oneof(fc.constant(Quad.ZERO), large), (fraction, whole) => {
        const x = whole.plus(fraction);
        expect(relativeError(ofQuad(x.exp()), exactExp(ofQuad(x)))).toBeLessThan(1e-31);
      }),
    );
  });

  test("log is good to 31 digits, also next to 1", () => {
    const nearOne = quads(-40, -1).map((small) => Quad.ONE.plus(small));
    check(
      fc.property(fc.oneof(quads(-280, 300), quads(0, 1), nearOne), (signed) => {
        const x = signed.abs();
        // An absolute error in the logarithm is a relative one in its exponential.
        const error = relativeError(exactExp(ofQuad(x.log())), ofQuad(x));
        expect(error).toBeLessThanOrEqual(1e-31 * Math.abs(x.log().hi));
      }),
    );
  });

  test("x to the p/q, raised to q, is x to the p", () => {
    const raise = ([a, b], power) =>
      power < 0 ? raise([b, a], -power) : [a ** BigInt(power), b ** BigInt(power)];
    const [ps, qs] = [fc.integer({ min: -12, max: 12 }), fc.integer({ min: 1, max: 9 })];
    check(
      fc.property(quads(-2, 2), ps, qs, (signed, p, q) => {
        const x = signed.abs();
        const power = x.pow(Quad.from(p).dividedBy(Quad.from(q)));
        const error = relativeError(raise(ofQuad(power), q), raise(ofQuad(x), p)) / q;
        expect(error).toBeLessThan(1e-31 * (1 + Math.abs(Math.log(power.hi))));
      }),
    );
  });

  test.each([
    [-2, 3],
    [-2, -2],
    [-1, 1001],
    [-1, 1e300],
    [-8, 0.25],
    [9, 0.5],
    [0, 0],
    [0, 1.5],
    [0, -1],
    [1, 0.3],
    [10, 400],
    [-10, 401],
    [10, -400.5],
    [2, Infinity],
    [Infinity, -1],
  ])("%d ** %d is as in Double", (base, exponent) => {
    expect(Quad.from(base).pow(Quad.from(exponent))).toEqual(new Quad(base ** exponent, 0));
  });

  test("the edges are as in Double", () => {
    for (const x of [0, -1, 1, Infinity]) expect(Quad.from(x).log()).toEqual(new Quad(Math.log(x), 0));
    for (const x of [0, 710, -746, -1e9, -Infinity])
      expect(Quad.from(x).exp()).toEqual(new Quad(Math.exp(x), 0));
  });
});
