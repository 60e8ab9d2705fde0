import { Float16Array } from "@petamoriken/float16";
import { DataUtils } from "three";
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
];
