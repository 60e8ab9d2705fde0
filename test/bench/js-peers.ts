import { Float16Array } from "@petamoriken/float16";
import { DataUtils } from "three";
import { d, readFromArrayBuffer, std, writeToArrayBuffer } from "typegpu";
import type { Rounding } from "../../generated/ts/index.js";

/** Another way to do a format's conversion. Setting up is not timed; the returned function is. */
export interface Peer {
  readonly name: string;
  readonly format: string;
  /** The rule that it claims, where that is not the format's default. */
  readonly rounding?: Rounding;
  /** Fewer texels, for a peer that would take seconds on the whole image. */
  readonly texels?: number;
  pack?(values: Float32Array, bytes: Uint8Array): () => void;
  unpack?(bytes: Uint8Array, values: Float32Array): () => void;
}

const { fromHalfFloat, toHalfFloat } = DataUtils;
const FEW = 256 * 256;

const rowsOf = (values: Float32Array): number[][] =>
  Array.from({ length: values.length / 4 }, (_, i) => [...values.subarray(i * 4, i * 4 + 4)]);

function typeGpu(
  format: string,
  type: typeof d.unorm8x4 | typeof d.float16x4 | typeof d.snorm8x4 | typeof d.unorm16x4,
  rounding?: Rounding,
): Peer {
  const schema = d.disarrayOf(type, FEW);
  return {
    name: "TypeGPU buffer I/O",
    format,
    rounding,
    texels: FEW,
    pack(values, bytes) {
      // Plain objects are its quickest input, and the only one that takes NaN.
      const vectors = rowsOf(values).map(([x, y, z, w]) => ({ x, y, z, w }) as d.v4f);
      return () => writeToArrayBuffer(bytes.buffer as ArrayBuffer, schema, vectors);
    },
    unpack: (bytes, values) => () =>
      readFromArrayBuffer(bytes.buffer as ArrayBuffer, schema).forEach((vector, i) =>
        values.set(vector, i * 4),
      ),
  };
}

export const LIBRARY_PEERS: readonly Peer[] = [
  {
    name: "three.js DataUtils",
    format: "rgba16float",
    pack(values, bytes) {
      const halves = new Uint16Array(bytes.buffer);
      // It warns on the console for each value out of range, so it gets none.
      const inRange = values.map((value) => Math.max(-65504, Math.min(value, 65504)));
      return () => {
        for (let i = 0; i < halves.length; i++) halves[i] = toHalfFloat(inRange[i]);
      };
    },
    unpack(bytes, values) {
      const halves = new Uint16Array(bytes.buffer);
      return () => {
        for (let i = 0; i < halves.length; i++) values[i] = fromHalfFloat(halves[i]);
      };
    },
  },
  {
    name: "@petamoriken/float16",
    format: "rgba16float",
    rounding: "nearest-even",
    texels: FEW,
    pack: (values, bytes) => () => new Float16Array(bytes.buffer).set(values),
    unpack: (bytes, values) => () =>
      new Float16Array(bytes.buffer).forEach((value, i) => (values[i] = value)),
  },
  {
    name: "TypeGPU compiled writer",
    format: "rgba16float",
    rounding: "nearest-even",
    texels: FEW,
    pack(values, bytes) {
      const [schema, numbers] = [d.arrayOf(d.f16, values.length), [...values]];
      return () => writeToArrayBuffer(bytes.buffer as ArrayBuffer, schema, numbers);
    },
  },
  {
    name: "TypeGPU std",
    format: "rgba8unorm",
    texels: FEW,
    pack(values, bytes) {
      const [vectors, words] = [
        rowsOf(values).map(([x, y, z, w]) => d.vec4f(x, y, z, w)),
        new Uint32Array(bytes.buffer),
      ];
      return () => vectors.forEach((vector, i) => (words[i] = std.pack4x8unorm(vector)));
    },
  },
  typeGpu("rgba8unorm", d.unorm8x4),
  typeGpu("rgba8snorm", d.snorm8x4),
  typeGpu("rgba16unorm", d.unorm16x4),
  typeGpu("rgba16float", d.float16x4, "nearest-even"),
];
