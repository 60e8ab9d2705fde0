import type { Channel, Rule } from "./channel.js";
import {
  add,
  binade,
  clamp,
  compare,
  divide,
  isNan,
  lastWhere,
  multiply,
  nearestFloat,
  ratio,
  round,
  scale,
  subtract,
  valueOf,
  type Ratio,
} from "./exact.js";

const [ZERO, ONE] = [ratio(0), ratio(1)];

/** Between a code and its signed value p, which runs from -1 to 1. */
export interface SignedRule {
  store(p: Ratio): number;
  load(code: number): Ratio;
}

export function signedRule({ bits, type, rounding = "nearest-away" }: Channel): SignedRule {
  const size = 2 ** bits;
  const top = type === "snorm" ? size / 2 - 1 : size - 1;
  const codeOf = (x: Ratio): number => Number(round(multiply(x, ratio(top)), rounding));
  const clamped = (p: Ratio): Ratio => clamp(p, ratio(-1), ONE);
  return type === "snorm"
    ? {
        store: (p) => (codeOf(clamped(p)) + size) % size,
        load: (code) => clamped(ratio(code > top ? code - size : code, top)),
      }
    : {
        store: (p) => codeOf(scale(add(clamped(p), ONE), -1)),
        load: (code) => ratio(2 * code - top, top),
      };
}

/** Both as float32, and then both as multiples of the larger one's last place, or of 2^-90 if that is more. */
function endsOf(range: readonly number[]): Ratio[] {
  const words = [...new Uint32Array(Float32Array.from(range).buffer)];
  const lastPlace = Math.max(60, ...words.map((word) => (word >>> 23) & 0xff)) - 150;
  return words.map((word) =>
    scale(ratio(round(scale(valueOf(word), -lastPlace), "nearest-even")), lastPlace),
  );
}

/** What the bits of two ends that are given at run time count as. */
export function lawfulEnds(words: readonly number[]): [lo: number, hi: number] {
  const [lo, hi] = new Float32Array(Uint32Array.from(words).buffer).map((end) =>
    Number.isFinite(end) ? end : 0,
  );
  return [lo, Math.max(lo, hi)];
}

export function range(channel: Channel): Rule {
  const [lo, hi] = endsOf(channel.range!);
  const [middle, half] = [scale(add(lo, hi), -1), scale(subtract(hi, lo), -1)];
  const { store, load } = signedRule(channel);
  return {
    encode: (word) =>
      isNan(word) || half.n === 0n ? 0 : store(divide(subtract(valueOf(word), middle), half)),
    decode: (code) => nearestFloat(add(middle, multiply(load(code), half))),
  };
}

const DIGITS = 256n;

/** 2 atanh(n / d), which is ln((d + n) / (d - n)), in units of 2^-DIGITS. */
function series(n: bigint, d: bigint): bigint {
  const first = (n << DIGITS) / d;
  const square = (first * first) >> DIGITS;
  let total = 0n;
  for (let term = first, k = 1n; term > 0n; term = (term * square) >> DIGITS, k += 2n)
    total += term / k;
  return 2n * total;
}

const LN_2 = series(1n, 3n);

function logarithm(x: Ratio): bigint {
  const exponent = binade(x);
  const { n, d } = scale(x, -exponent);
  return BigInt(exponent) * LN_2 + series(n - d, n + d);
}

/** Compares x with c^g, where both x and c are above 0. */
function compareToPower(x: Ratio, c: Ratio, g: Ratio): number {
  if (g.n + g.d <= 256n)
    return compare(ratio(x.n ** g.d, x.d ** g.d), ratio(c.n ** g.n, c.d ** g.n));
  // The powers would be too long, and are equal only at 1. The logarithms are good to 200 digits.
  const difference = logarithm(x) * g.d - logarithm(c) * g.n;
  return Math.sign(Number(difference));
}

/** The number that the spec spells in decimal. */
function decimal(number: number): Ratio {
  const [digits, exponent = 0] = String(number).split("e");
  const [whole, fraction = ""] = digits.split(".");
  const power = BigInt(Number(exponent) - fraction.length);
  const n = BigInt(whole + fraction);
  return power < 0n ? ratio(n, 10n ** -power) : ratio(n * 10n ** power);
}

export function gamma({ bits, gamma, rounding = "nearest-away" }: Channel): Rule {
  const [top, g] = [2 ** bits - 1, decimal(gamma!)];
  return {
    encode(word) {
      const x = isNan(word) ? ZERO : clamp(valueOf(word), ZERO, ONE);
      if (x.n === 0n) return 0;
      return lastWhere(0, top, (code) => {
        const start = rounding === "toward-zero" ? ratio(code, top) : ratio(2 * code - 1, 2 * top);
        const order = compareToPower(x, start, g);
        return order > 0 || (order === 0 && (rounding !== "nearest-even" || code % 2 === 0));
      });
    },
    // The nearest float is the last whose lower midpoint the value reaches.
    decode: (code) =>
      code &&
      lastWhere(
        0x00800000,
        0x3f800000,
        (word) =>
          compareToPower(scale(add(valueOf(word - 1), valueOf(word)), -1), ratio(code, top), g) <=
          0,
      ),
  };
}

export function logCurve({ bits, range: ends, rounding = "nearest-away" }: Channel): Rule {
  const [lo, hi] = ends!.map(decimal);
  const span = divide(hi, lo);
  const top = 2 ** bits - 1;
  const power = ({ n, d }: Ratio, exponent: number): Ratio =>
    ratio(n ** BigInt(exponent), d ** BigInt(exponent));
  const logSpan = logarithm(span);
  /** Compares an x above 0 with the value at any number of half codes. The logarithms are good to 200 digits. */
  const comparer = (x: Ratio): ((halves: number) => number) => {
    const scaled = logarithm(divide(x, lo)) * BigInt(2 * top);
    return (halves) => {
      const difference = Number(scaled - logSpan * BigInt(halves));
      return Math.abs(difference) > 2 ** 56
        ? Math.sign(difference)
        : compare(power(divide(x, lo), 2 * top), power(span, halves));
    };
  };
  return {
    encode(word) {
      if (isNan(word) || compare(lo, hi) === 0) return 0;
      const x = valueOf(word);
      if (compare(x, lo) <= 0 || compare(x, hi) >= 0) return compare(x, lo) <= 0 ? 0 : top;
      const compareTo = comparer(x);
      return lastWhere(0, top, (code) => {
        const order = compareTo(2 * code - (rounding === "toward-zero" ? 0 : 1));
        return order > 0 || (order === 0 && (rounding !== "nearest-even" || code % 2 === 0));
      });
    },
    // The nearest float is the last whose lower midpoint the value passes, or reaches if that float is even.
    decode: (code) =>
      lastWhere(nearestFloat(lo), nearestFloat(hi), (word) => {
        const order = comparer(scale(add(valueOf(word - 1), valueOf(word)), -1))(2 * code);
        return order < 0 || (order === 0 && word % 2 === 0);
      }),
  };
}
