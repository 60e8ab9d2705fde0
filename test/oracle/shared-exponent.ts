import type { Channel } from "./channel.js";
import { binade, clamp, isNan, nearestFloat, ratio, round, scale, valueOf } from "./exact.js";

export interface SharedExponentRule {
  encode(words: readonly number[]): { exponent: number; codes: number[] };
  decode(code: number, exponent: number): number;
}

export function sharedExponent(mantissa: Channel, exponent: Channel): SharedExponentRule {
  const { bits, rounding = "nearest-even" } = mantissa;
  const { bits: exponentBits, bias = 2 ** (exponentBits - 1) - 1 } = exponent;
  const offset = bias + bits;
  const top = 2 ** bits - 1;
  const largest = scale(ratio(top), 2 ** exponentBits - 1 - offset);
  return {
    encode(words) {
      const values = words.map((word) =>
        isNan(word) ? ratio(0) : clamp(valueOf(word), ratio(0), largest),
      );
      // No exponent below this one could hold the largest value.
      const lowest = Math.max(0, ...values.map((x) => (x.n === 0n ? 0 : binade(x) + bias)));
      for (let exponent = lowest; ; exponent++) {
        const codeOf = (index: number): bigint =>
          round(scale(values[index], offset - exponent), rounding);
        if (values.every((_, index) => codeOf(index) <= top)) {
          return { exponent, codes: values.map((_, index) => Number(codeOf(index))) };
        }
      }
    },
    decode: (code, exponent) => nearestFloat(scale(ratio(code), exponent - offset)),
  };
}
