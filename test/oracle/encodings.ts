import type { Channel } from "./channel.js";
import {
  absolute,
  add,
  binade,
  compare,
  divide,
  INFINITY,
  multiply,
  nearestFloat,
  negate,
  ratio,
  round,
  scale,
  SIGN,
  subtract,
  valueOf,
  type Ratio,
} from "./exact.js";
import { signedRule } from "./mappings.js";

/** A conversion between several values and several codes, each of which depends on all the others. */
export interface JointRule {
  encode(words: readonly number[]): number[];
  decode(codes: readonly number[]): number[];
}

const [ZERO, ONE] = [ratio(0), ratio(1)];

const total = (terms: readonly Ratio[]): Ratio => terms.reduce(add);
const square = (x: Ratio): Ratio => multiply(x, x);
const isFinite = (word: number): boolean => word % SIGN < INFINITY;

function wholeRoot(n: bigint): bigint {
  let root = BigInt(Math.floor(Math.sqrt(Number(n)))) + 1n;
  for (let step = 0; step < 3 && root > 0n; step++) root = (root + n / root) >> 1n;
  while (root * root > n) root--;
  while ((root + 1n) ** 2n <= n) root++;
  return root;
}

/** The root to 96 digits. One that goes on has a last digit of 1, so it rounds as the true root does. */
function root(x: Ratio): Ratio {
  if (x.n === 0n) return x;
  const digits = 96 - Math.floor(binade(x) / 2);
  const { n, d } = scale(x, 2 * digits);
  const whole = wholeRoot(n / d);
  return scale(ratio(2n * whole + (whole * whole * d === n ? 0n : 1n)), -digits - 1);
}

/** x times the root of `factor`. */
function timesRoot(x: Ratio, factor: Ratio): Ratio {
  const size = root(multiply(square(x), factor));
  return x.n < 0n ? negate(size) : size;
}

function largestOf(values: readonly Ratio[]): number {
  return values.reduce(
    (best, each, index) => (compare(absolute(each), absolute(values[best])) > 0 ? index : best),
    0,
  );
}

function fold([a, b]: readonly Ratio[]): Ratio[] {
  const folded = (own: Ratio, other: Ratio): Ratio =>
    multiply(subtract(ONE, absolute(other)), ratio(own.n < 0n ? -1 : 1));
  return [folded(a, b), folded(b, a)];
}

export function octahedral(channel: Channel): JointRule {
  const { store, load } = signedRule(channel);
  return {
    encode(words) {
      const given = words.map(valueOf);
      const vector =
        words.every(isFinite) && given.some(({ n }) => n !== 0n) ? given : [ZERO, ZERO, ONE];
      const lastPlace = binade(absolute(vector[largestOf(vector)])) - 23;
      const [x, y, z] = vector.map((each) => ratio(round(scale(each, -lastPlace), "toward-zero")));
      const point = [x, y].map((each) => divide(each, total([x, y, z].map(absolute))));
      return (z.n < 0n ? fold(point) : point).map(store);
    },
    decode(codes) {
      const point = codes.map(load);
      const z = subtract(ONE, total(point.map(absolute)));
      const vector = [...(z.n < 0n ? fold(point) : point), z];
      const factor = divide(ONE, total(vector.map(square)));
      return vector.map((each) => nearestFloat(timesRoot(each, factor)));
    },
  };
}

export function smallestThree(channel: Channel): JointRule {
  const { store, load } = signedRule(channel);
  return {
    encode(words) {
      const given = words.every(isFinite) ? words.map(valueOf) : [ZERO, ZERO, ZERO, ONE];
      const index = largestOf(given);
      const turned = given[index].n < 0n ? given.map(negate) : given;
      return [...turned.toSpliced(index, 1).map((each) => store(timesRoot(each, ratio(2)))), index];
    },
    decode(codes) {
      const stored = codes.slice(0, 3).map(load);
      const left = subtract(ONE, scale(total(stored.map(square)), -1));
      const three = stored.map((each) => timesRoot(each, ratio(1, 2)));
      return three.toSpliced(codes[3], 0, left.n < 0n ? ZERO : root(left)).map(nearestFloat);
    },
  };
}
