import type { Channel } from "./channel.js";
import type { JointRule } from "./encodings.js";

/** The same rule, with its codes stored as a sign and a magnitude in the channels that ask for that. */
export function withSigns(rule: JointRule, channels: readonly Channel[]): JointRule {
  const recoded = (
    codes: readonly number[],
    change: (code: number, sign: number) => number,
  ): number[] =>
    codes.map((code, index) => {
      const { bits, signMagnitude } = channels[index];
      return signMagnitude && code >= 2 ** (bits - 1) ? change(code, 2 ** (bits - 1)) : code;
    });
  return {
    encode: (words) =>
      recoded(rule.encode(words), (code, sign) => sign + Math.min(2 * sign - code, sign - 1)),
    decode: (codes) =>
      rule.decode(recoded(codes, (code, sign) => (2 * sign - (code - sign)) % (2 * sign))),
  };
}
