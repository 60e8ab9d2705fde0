import {
  allocate,
  getFormat,
  pack,
  type Allocation,
  type FormatInfo,
  type ValueArray,
} from "../../generated/ts/index.js";
import { once } from "../backends/backend.js";
import { randomWords } from "../testers/random.js";
import { TEXELS } from "./measure.js";

export const HEADLINE: readonly string[] = [
  "rgba8unorm",
  "rgb10a2unorm",
  "rgba16float",
  "rg11b10ufloat",
  "rgb9e5ufloat",
  "rgba8unorm-srgb",
];

export const DATA_SETS = ["[0, 1]", "HDR"] as const;
export type DataSet = (typeof DATA_SETS)[number];

const words = once(() => randomWords("bench", TEXELS * 4));

/** Magnitudes from 2^-26 to 2^16, half of them negative; 1% float32 denormals, 1% NaN, 0.4% infinite. */
function hdrBits(word: number): number {
  const [sign, mantissa, draw] = [
    word & 0x80000000,
    word & 0x7fffff,
    Math.imul(word, 0x9e3779b1) >>> 22,
  ];
  if (draw < 10) return sign | mantissa;
  if (draw < 20) return 0x7fc00000;
  if (draw < 24) return sign | 0x7f800000;
  return sign | ((101 + (draw % 42)) << 23) | mantissa;
}

const floats: Record<DataSet, () => Float32Array> = {
  "[0, 1]": once(() => new Float32Array(words().length).map((_, i) => words()[i] / 2 ** 32)),
  HDR: once(() => new Float32Array(words().map(hdrBits).buffer)),
};

/** An image in both forms, in ordinary arrays and in the library's. */
export interface Image {
  readonly ordinary: Allocation;
  readonly allocated: Allocation;
  /** Ordinary memory for unpacked values, so that the input stays as it is. */
  readonly spare: ValueArray;
  /** The limit: copying the values. */
  copy(): void;
}

export function imageOf(name: string, set: DataSet, texels: number = TEXELS): Image {
  const { kind, channels } = getFormat(name) as FormatInfo;
  const allocated = allocate(name, texels);
  const { length } = allocated.values;
  // Integers fit their channels in the first set, and mostly saturate in the second.
  const shift = set === "HDR" ? 0 : 32 - Math.min(...channels.map(({ bits }) => bits)) + 1;
  allocated.values.set(
    kind === "float"
      ? floats[set]().subarray(0, length)
      : words()
          .subarray(0, length)
          .map((word) => word >>> shift),
  );
  pack(name, allocated.values, { into: allocated.bytes });
  const ordinary = { values: allocated.values.slice(), bytes: allocated.bytes.slice() };
  const spare = ordinary.values.slice();
  return { ordinary, allocated, spare, copy: () => spare.set(ordinary.values) };
}
