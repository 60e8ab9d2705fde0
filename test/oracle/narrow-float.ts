import type { Channel, Rule } from "./channel.js";
import {
  binade,
  compare,
  INFINITY,
  isNan,
  NAN,
  nearestFloat,
  ratio,
  round,
  scale,
  SIGN,
  valueOf,
  type Ratio,
} from "./exact.js";

export function narrowFloat(channel: Channel): Rule {
  const { bits, exponentBits = 5, signed = true, rounding = "toward-zero" } = channel;
  const { infinity = true, nan = true, denormals = true } = channel;
  const mantissaBits = bits - exponentBits - (signed ? 1 : 0);
  const bias = 2 ** (exponentBits - 1) - 1;
  const perBinade = 2 ** mantissaBits;
  const signBit = 2 ** (exponentBits + mantissaBits);

  // Codes are handed out from the top: the NaNs, then infinity, then the finite values.
  const nanCount = !nan ? 0 : infinity ? perBinade - 1 : 1;
  const firstNan = signBit - nanCount;
  const largest = firstNan - (infinity ? 2 : 1);
  const writtenNan = !nan ? 0 : infinity ? signBit - perBinade / 2 : firstNan;

  function magnitudeOf(code: number): Ratio {
    const [exponent, mantissa] = [Math.floor(code / perBinade), code % perBinade];
    if (exponent > 0) return scale(ratio(perBinade + mantissa), exponent - bias - mantissaBits);
    return scale(ratio(denormals ? mantissa : 0), 1 - bias - mantissaBits);
  }

  function encodeMagnitude(word: number): number {
    if (word === INFINITY) return infinity ? largest + 1 : largest;
    const x = valueOf(word);
    if (x.n === 0n) return 0;
    const exponent = Math.max(binade(x), 1 - bias);
    const units = round(scale(x, mantissaBits - exponent), rounding);
    if (compare(scale(ratio(units), exponent - mantissaBits), magnitudeOf(largest)) > 0) {
      return channel.overflow === "infinity" && rounding !== "toward-zero" ? largest + 1 : largest;
    }
    const code = (exponent + bias - 1) * perBinade + Number(units);
    return code < perBinade && !denormals ? 0 : code;
  }

  return {
    encode(word) {
      if (isNan(word)) return writtenNan;
      if (word < SIGN) return encodeMagnitude(word);
      return signed ? signBit + encodeMagnitude(word - SIGN) : 0;
    },
    decode(code) {
      const magnitude = code % signBit;
      if (magnitude >= firstNan) return NAN;
      return (
        (code >= signBit ? SIGN : 0) +
        (magnitude > largest ? INFINITY : nearestFloat(magnitudeOf(magnitude)))
      );
    },
  };
}
