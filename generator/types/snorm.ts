import { mask } from "../numbers.js";
import { normalized } from "./normalized.js";
import { PLAIN_CODEC, type NumericType } from "./numeric-type.js";

export const snorm: NumericType = {
  name: "snorm",
  bits: [2, 24],
  kind: "float",
  rounding: "nearest-away",
  codec({ bits }, { rounding }) {
    const magnitude = normalized(bits - 1, rounding);
    return {
      ...PLAIN_CODEC,
      ...magnitude,
      partial: "snorm",
      label: `Snorm${bits}`,
      constants: { ...magnitude.constants, mask: mask(bits) },
      signExtended: true,
    };
  },
};
