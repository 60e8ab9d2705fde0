import type { Channel, Kind, Rule } from "./channel.js";
import { clamp, isNan, nearestFloat, ratio, round, valueOf, type Rounding } from "./exact.js";
import { gamma, logCurve, range } from "./mappings.js";
import { narrowFloat } from "./narrow-float.js";
import { srgb } from "./srgb.js";

function rangeOf(bits: number, signed: boolean): [low: number, high: number] {
  return signed ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
}

function toCode(integer: number, bits: number): number {
  return integer < 0 ? integer + 2 ** bits : integer;
}

function fromCode(code: number, bits: number, signed: boolean): number {
  return signed && code >= 2 ** (bits - 1) ? code - 2 ** bits : code;
}

/** A type whose value is (code - bias) / unit, over the codes from `low` to `high`. */
function linear(
  bits: number,
  [low, high]: [number, number],
  unit: number,
  rule: Rounding,
  bias = 0,
): Rule {
  return {
    encode(word) {
      if (isNan(word)) return 0;
      const { n, d } = valueOf(word);
      const scaled = clamp(ratio(n * BigInt(unit) + BigInt(bias) * d, d), ratio(low), ratio(high));
      return toCode(Number(round(scaled, rule)), bits);
    },
    decode: (code) =>
      nearestFloat(ratio(Math.max(fromCode(code, bits, low < 0), low) - bias, unit)),
  };
}

function integer({ bits, type }: Channel, kind: Kind): Rule {
  const signed = type === "sint";
  const [low, high] = rangeOf(bits, signed);
  if (kind === "float") return linear(bits, [low, high], 1, "toward-zero");
  return {
    encode: (word) =>
      toCode(Math.min(Math.max(fromCode(word, 32, kind === "sint"), low), high), bits),
    decode: (code) => toCode(fromCode(code, bits, signed), 32),
  };
}

const RULES: Readonly<Record<string, (channel: Channel, kind: Kind) => Rule>> = {
  unorm: ({ bits, rounding = "nearest-away" }) =>
    linear(bits, rangeOf(bits, false), 2 ** bits - 1, rounding),
  snorm({ bits, rounding = "nearest-away" }) {
    const [, high] = rangeOf(bits, true);
    return linear(bits, [-high, high], high, rounding);
  },
  fixed: ({ bits, signed = true, fractionBits = 0, rounding = "nearest-even" }) =>
    linear(bits, rangeOf(bits, signed), 2 ** fractionBits, rounding),
  uscaled: ({ bits, rounding = "toward-zero" }) => linear(bits, rangeOf(bits, false), 1, rounding),
  sscaled: ({ bits, rounding = "toward-zero" }) => linear(bits, rangeOf(bits, true), 1, rounding),
  "xr-bias": ({ rounding = "nearest-even" }) => linear(10, [0, 1023], 510, rounding, 384),
  float: (channel) =>
    channel.bits === 32 ? { encode: (word) => word, decode: (code) => code } : narrowFloat(channel),
  uint: integer,
  sint: integer,
  srgb,
};

/** The conversion of one channel in a format whose values are of this kind. */
export function ruleOf(channel: Channel, kind: Kind): Rule {
  if (channel.range) return channel.curve ? logCurve(channel) : range(channel);
  return channel.gamma === undefined ? RULES[channel.type](channel, kind) : gamma(channel);
}
