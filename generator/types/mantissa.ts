import { floatBits, mask } from "../numbers.js";
import { PLAIN_CODEC, roundingFlags, type NumericType } from "./numeric-type.js";

/** An unsigned value, code * 2^(exponent - bias - bits), whose exponent is the format's shared one. */
export const mantissa: NumericType = {
  name: "mantissa",
  bits: [1, 16],
  kind: "float",
  rounding: "nearest-even",
  codec({ bits }, { rounding, exponent }) {
    const exponentBits = exponent!.bits;
    const bias = mask(exponentBits - 1);
    const largest = mask(bits) * 2 ** (mask(exponentBits) - bias - bits);
    return {
      ...PLAIN_CODEC,
      partial: "mantissa",
      label: `Mantissa${bits}`,
      flags: roundingFlags(rounding),
      constants: {
        n: bits,
        bias,
        largest,
        largestBits: floatBits(largest),
        // Half a unit of the mantissa, added to a float32's bits to see whether rounding carries.
        carry: 2 ** (23 - bits),
        // The float32 exponent of the values that just fit under a shared exponent of 0.
        lowestExponent: 126 - bias,
        shiftBase: 150 - bias - bits,
        // Float32 exponents of the scale and of its inverse, at a shared exponent of 0.
        scaleExponent: 127 + bias + bits,
        stepExponent: 127 - bias - bits,
      },
      sharesExponent: true,
    };
  },
};
