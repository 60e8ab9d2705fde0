import type { Channel, Rule } from "./channel.js";
import {
  clamp,
  compare,
  isNan,
  lastWhere,
  nearestFloat,
  ratio,
  valueOf,
  type Ratio,
} from "./exact.js";

function power({ n, d }: Ratio, exponent: bigint): Ratio {
  return { n: n ** exponent, d: d ** exponent };
}

/** Compares x with ((c + 0.055) / 1.055)^(12/5), without taking a root. */
function compareToCurve(x: Ratio, c: Ratio): number {
  return compare(power(x, 5n), power(ratio(1000n * c.n + 55n * c.d, 1055n * c.d), 12n));
}

export function srgb({ bits, rounding = "nearest-away" }: Channel): Rule {
  const top = 2 ** bits - 1;
  return {
    encode(word) {
      if (isNan(word)) return 0;
      const x = clamp(valueOf(word), ratio(0), ratio(1));
      const straight = compare(x, ratio(31308, 10_000_000)) <= 0;
      return lastWhere(0, top, (code) => {
        const start = rounding === "toward-zero" ? ratio(code, top) : ratio(2 * code - 1, 2 * top);
        const order = straight
          ? compare(ratio(1292n * x.n, 100n * x.d), start)
          : compareToCurve(x, start);
        return order > 0 || (order === 0 && (rounding !== "nearest-even" || code % 2 === 0));
      });
    },
    decode(code) {
      const c = ratio(code, top);
      if (compare(c, ratio(4045, 100_000)) <= 0) return nearestFloat(ratio(100 * code, 1292 * top));
      // The nearest float is the last whose lower midpoint the value reaches.
      return lastWhere(0x00800000, 0x3f800000, (word) => {
        const [below, at] = [valueOf(word - 1), valueOf(word)];
        return compareToCurve(ratio(below.n * at.d + at.n * below.d, 2n * below.d * at.d), c) <= 0;
      });
    },
  };
}
