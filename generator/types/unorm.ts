import { normalized } from "./normalized.js";
import { PLAIN_CODEC, type NumericType } from "./numeric-type.js";

export const unorm: NumericType = {
  name: "unorm",
  bits: [1, 24],
  kind: "float",
  rounding: "nearest-away",
  codec: ({ bits }, { rounding }) => ({
    ...PLAIN_CODEC,
    partial: "unorm",
    label: `Unorm${bits}`,
    ...normalized(bits, rounding),
  }),
};
