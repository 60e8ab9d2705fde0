// `gamma: g`, for unorm: a step function like sRGB, and so a pair of tables.
import { Decimal } from "decimal.js";
import { z } from "zod";
import type { Rounding } from "../../runtime/types.js";
import { floatBits, floatFromBits, mask, range } from "../numbers.js";
import { PLAIN_CODEC, tablePrecision, type Codec, type Tables } from "./numeric-type.js";

export const gammaKey = z
  .number()
  .min(0.1)
  .max(10)
  .optional()
  .describe("A code stands for (code / max)^gamma. For up to 10 bits.");

export const WIDEST_GAMMA = 10;

/** Larger than the bits of any clamped input, so that the top code is never left. */
const NEVER = 0x7f800000;

const Precise = Decimal.clone({ precision: 60 });

/** The sign of `value` - (numerator / denominator)^gamma, with gamma as the decimal that it is written as. */
function compareToPower(
  value: number,
  numerator: number,
  denominator: number,
  gamma: number,
): number {
  const estimate = (numerator / denominator) ** gamma;
  if (Math.abs(value - estimate) > estimate * 2 ** -44) return Math.sign(value - estimate);
  const exact = new Precise(`0b${value.toString(2)}`);
  return exact.comparedTo(new Precise(numerator).dividedBy(denominator).pow(gamma));
}

/** The bits of the first float32 that is at least the power, or with `strictly` above it. */
function firstFrom(
  numerator: number,
  denominator: number,
  gamma: number,
  strictly = false,
): number {
  let bits = floatBits((numerator / denominator) ** gamma) - 1;
  while (compareToPower(floatFromBits(bits), numerator, denominator, gamma) < Number(strictly))
    bits++;
  return bits;
}

function build(bits: number, gamma: number, rounding: Rounding): Tables {
  const max = mask(bits);
  const nearest = rounding !== "toward-zero";
  // Only a half can be a tie, and the code above it is even unless there is just one bit.
  const tiesDown = bits === 1 && rounding === "nearest-even";
  const thresholds = range(max + 1).map((code) =>
    code === max ? NEVER : firstFrom(2 * code + (nearest ? 1 : 2), 2 * max, gamma, tiesDown),
  );
  const values = range(max + 1).map((code) => {
    if (code === 0) return 0;
    const above = firstFrom(code, max, gamma);
    const midpoint = (floatFromBits(above - 1) + floatFromBits(above)) / 2;
    return compareToPower(midpoint, code, max, gamma) > 0 ? above - 1 : above;
  });
  const stem = `gamma${`${gamma}`.replace(".", "_")}_unorm${bits}`;
  const rule = !nearest ? "_toward_zero" : tiesDown ? "_even" : "";
  return {
    encodeName: `${stem}${rule}_thresholds`,
    decodeName: `${stem}_values`,
    thresholds,
    values,
  };
}

const cache = new Map<string, Tables>();

export function gammaCodec(bits: number, rounding: Rounding, gamma: number): Codec {
  const key = `${bits} ${gamma} ${rounding}`;
  const tables = cache.get(key) ?? build(bits, gamma, rounding);
  cache.set(key, tables);
  const nearest = rounding !== "toward-zero";
  return {
    ...PLAIN_CODEC,
    partial: "gamma",
    label: `Gamma${bits}`,
    meaning: `unorm ${bits}${gamma === 1 ? "" : ` gamma ${gamma}`}`,
    flags: { nearest, square: gamma === 2, tiesDown: bits === 1 && rounding === "nearest-even" },
    constants: {
      max: mask(bits),
      gamma,
      inverse: 1 / gamma,
      // Rounded up, so that the top code reaches 1 however a driver rounds the product.
      reciprocal: floatFromBits(floatBits(1 / mask(bits)) + 1),
    },
    onBits: true,
    normalized: true,
    hasFastPath: nearest,
    tables,
    precision: tablePrecision(tables),
  };
}
