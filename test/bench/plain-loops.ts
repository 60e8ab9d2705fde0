import { linearToSrgb, srgbToLinear } from "../../generated/ts/index.js";
import type { Peer } from "./js-peers.js";

const name = "plain loop";
export const saturate = (x: number): number => (x > 0 ? (x < 1 ? x : 1) : 0);

export const BYTE_VALUES: Float32Array = Float32Array.from(
  { length: 256 },
  (_, code) => code / 255,
);

export function packRgba8(values: Float32Array, bytes: Uint8Array): void {
  for (let i = 0; i < values.length; i++) bytes[i] = saturate(values[i]) * 255 + 0.5;
}

export function unpackRgba8(bytes: Uint8Array, values: Float32Array): void {
  for (let i = 0; i < values.length; i++) values[i] = BYTE_VALUES[bytes[i]];
}

/** The loops that an engine programmer would write. */
export const PLAIN_LOOPS: readonly Peer[] = [
  {
    name,
    format: "rgba8unorm",
    pack: (values, bytes) => () => packRgba8(values, bytes),
    unpack: (bytes, values) => () => unpackRgba8(bytes, values),
  },
  {
    name,
    format: "rgb10a2unorm",
    pack(values, bytes) {
      const words = new Int32Array(bytes.buffer);
      const code = (index: number, max: number): number =>
        (saturate(values[index]) * max + 0.5) | 0;
      return () => {
        for (let i = 0; i < words.length; i++) {
          words[i] =
            code(i * 4, 1023) |
            (code(i * 4 + 1, 1023) << 10) |
            (code(i * 4 + 2, 1023) << 20) |
            (code(i * 4 + 3, 3) << 30);
        }
      };
    },
    unpack(bytes, values) {
      const words = new Int32Array(bytes.buffer);
      return () => {
        for (let i = 0; i < words.length; i++) {
          values[i * 4] = (words[i] & 1023) * (1 / 1023);
          values[i * 4 + 1] = ((words[i] >> 10) & 1023) * (1 / 1023);
          values[i * 4 + 2] = ((words[i] >> 20) & 1023) * (1 / 1023);
          values[i * 4 + 3] = (words[i] >>> 30) * (1 / 3);
        }
      };
    },
  },
  {
    name,
    format: "rgba8unorm-srgb",
    pack(values, bytes) {
      // A table is much quicker than the curve, and is a code out now and then.
      const table = Uint8Array.from(
        { length: 65536 },
        (_, index) => linearToSrgb(index / 65535) * 255 + 0.5,
      );
      const code = (x: number): number => table[(saturate(x) * 65535 + 0.5) | 0];
      const words = new Int32Array(bytes.buffer);
      return () => {
        for (let i = 0; i < words.length; i++) {
          words[i] =
            code(values[i * 4]) |
            (code(values[i * 4 + 1]) << 8) |
            (code(values[i * 4 + 2]) << 16) |
            ((saturate(values[i * 4 + 3]) * 255 + 0.5) << 24);
        }
      };
    },
    unpack(bytes, values) {
      const table = Float32Array.from({ length: 512 }, (_, code) =>
        code < 256 ? srgbToLinear(code / 255) : (code - 256) / 255,
      );
      return () => {
        for (let i = 0; i < values.length; i += 4) {
          values[i] = table[bytes[i]];
          values[i + 1] = table[bytes[i + 1]];
          values[i + 2] = table[bytes[i + 2]];
          values[i + 3] = table[bytes[i + 3] + 256];
        }
      };
    },
  },
];
