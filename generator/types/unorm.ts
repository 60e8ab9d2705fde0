import { encodingKeys } from "./encodings/index.js";
import { gammaCodec, gammaKey } from "./gamma.js";
import { normalized } from "./normalized.js";
import { PLAIN_CODEC, type NumericType } from "./numeric-type.js";
import { fieldRangeKey, rangeCodec, rangeKey, rangeProblems } from "./range.js";
import { WIDEST_CURVE } from "./step-tables.js";

export const unorm: NumericType = {
  name: "unorm",
  bits: [1, 24],
  kind: "float",
  rounding: "nearest-away",
  keys: { range: rangeKey, gamma: gammaKey },
  fieldKeys: { ...encodingKeys, range: fieldRangeKey },
  problems({ bits, range, gamma }) {
    if (gamma === undefined) return range ? rangeProblems(range) : [];
    if (range) return [["gamma", `"gamma" and "range" do not combine; remove one`]];
    return bits > WIDEST_CURVE
      ? [
          [
            "bits",
            `"gamma" works by tables, so ${bits} bits are too many; use at most ${WIDEST_CURVE}`,
          ],
        ]
      : [];
  },
  codec({ bits, range, gamma }, { rounding }) {
    if (range) return rangeCodec(bits, false, rounding, range);
    if (gamma !== undefined) return gammaCodec(bits, rounding, gamma);
    return {
      ...PLAIN_CODEC,
      partial: "unorm",
      label: `Unorm${bits}`,
      meaning: `unorm ${bits}`,
      ...normalized(bits, rounding),
    };
  },
};
