// The example records as an engine programmer would pack them: one pass, in doubles, with no allocation.
import { DataUtils } from "three";
import { saturate } from "./plain-loops.js";

type Columns = Readonly<Record<string, Float32Array>>;

export interface RecordLoops {
  pack(columns: Columns, words: Int32Array, count: number): void;
  unpack(columns: Columns, words: Int32Array, count: number): void;
}

const { fromHalfFloat, toHalfFloat } = DataUtils;
const unorm = (x: number, max: number): number => (saturate(x) * max + 0.5) | 0;
const snorm = (x: number, max: number): number =>
  ((Math.min(Math.max(x, -1), 1) * max + max + 0.5) | 0) - max;
const fromSnorm = (code: number, max: number): number => Math.max(code, -max) / max;

const GAMMA_VALUES = Float32Array.from({ length: 256 }, (_, code) => (code / 255) ** 2.2);
/** By the square root, which spreads the dark values out. */
const GAMMA_CODES = Uint8Array.from(
  { length: 4096 },
  (_, index) => ((index / 4095) ** 2) ** (1 / 2.2) * 255 + 0.5,
);
const gamma = (x: number): number => GAMMA_CODES[(Math.sqrt(saturate(x)) * 4095 + 0.5) | 0];
const POWERS = Float64Array.from({ length: 32 }, (_, exponent) => 2 ** (exponent - 24));

function packShared(v: Float32Array, i: number): number {
  const r = Math.min(Math.max(v[i], 0), 65408),
    g = Math.min(Math.max(v[i + 1], 0), 65408),
    b = Math.min(Math.max(v[i + 2], 0), 65408);
  const exponent = 32 - Math.clz32(Math.max(r, g, b) * 32800);
  const scale = 1 / POWERS[exponent];
  return (
    (r * scale + 0.5) | ((g * scale + 0.5) << 9) | ((b * scale + 0.5) << 18) | (exponent << 27)
  );
}

/** Both codes, from 0 to `max`. */
function packDirection(v: Float32Array, i: number, max: number, bits: number): number {
  const x = v[i],
    y = v[i + 1],
    z = v[i + 2];
  const depth = Math.max(-z, 0);
  const scale = (0.5 * max) / (Math.abs(x) + Math.abs(y) + Math.abs(z));
  const middle = 0.5 * max + 0.5;
  return (
    ((x < 0 ? x - depth : x + depth) * scale + middle) |
    (((y < 0 ? y - depth : y + depth) * scale + middle) << bits)
  );
}

function unpackDirection(a: number, b: number, max: number, v: Float32Array, i: number): void {
  const z = max - Math.abs(a) - Math.abs(b);
  const depth = z & (z >> 31);
  const x = a + depth * ((a >> 31) | 1),
    y = b + depth * ((b >> 31) | 1);
  const scale = 1 / Math.sqrt(x * x + y * y + z * z);
  v[i] = x * scale;
  v[i + 1] = y * scale;
  v[i + 2] = z * scale;
}

function largestAt(v: Float32Array, i: number): number {
  let index = 0;
  for (let place = 1; place < 4; place++)
    if (Math.abs(v[i + place]) > Math.abs(v[i + index])) index = place;
  return index;
}

/** The places of the three that are stored, for each index. */
const OTHERS = Uint8Array.of(1, 2, 3, 0, 2, 3, 0, 1, 3, 0, 1, 2);

function unpackRotation(
  a: number,
  b: number,
  c: number,
  index: number,
  v: Float32Array,
  i: number,
): void {
  v[i + OTHERS[index * 3]] = a;
  v[i + OTHERS[index * 3 + 1]] = b;
  v[i + OTHERS[index * 3 + 2]] = c;
  v[i + index] = Math.sqrt(Math.max(1 - a * a - b * b - c * c, 0));
}

export const RECORD_LOOPS: Readonly<Record<string, RecordLoops>> = {
  GBuffer: {
    pack(
      { color, roughness, emissive, reflectance, metallic, occlusion, normal, flags },
      w,
      count,
    ) {
      for (let i = 0; i < count; i++) {
        w[i * 4] =
          gamma(color[i * 3]) |
          (gamma(color[i * 3 + 1]) << 8) |
          (gamma(color[i * 3 + 2]) << 16) |
          (unorm(roughness[i], 255) << 24);
        w[i * 4 + 1] = packShared(emissive, i * 3);
        w[i * 4 + 2] =
          unorm(reflectance[i], 255) |
          (unorm(metallic[i], 255) << 8) |
          (unorm(occlusion[i], 255) << 16);
        w[i * 4 + 3] = packDirection(normal, i * 3, 4095, 12) | (flags[i] << 24);
      }
    },
    unpack(
      { color, roughness, emissive, reflectance, metallic, occlusion, normal, flags },
      w,
      count,
    ) {
      for (let i = 0; i < count; i++) {
        const a = w[i * 4],
          b = w[i * 4 + 1],
          c = w[i * 4 + 2],
          d = w[i * 4 + 3];
        for (let k = 0; k < 3; k++) {
          color[i * 3 + k] = GAMMA_VALUES[(a >> (k * 8)) & 255];
          emissive[i * 3 + k] = ((b >> (k * 9)) & 511) * POWERS[b >>> 27];
        }
        roughness[i] = (a >>> 24) * (1 / 255);
        reflectance[i] = (c & 255) * (1 / 255);
        metallic[i] = ((c >> 8) & 255) * (1 / 255);
        occlusion[i] = ((c >> 16) & 255) * (1 / 255);
        unpackDirection((d & 4095) * 2 - 4095, ((d >> 12) & 4095) * 2 - 4095, 4095, normal, i * 3);
        flags[i] = d >>> 24;
      }
    },
  },
  Reservoir: {
    pack(
      { light, valid, uv, visibility, count: counts, distance, age, targetPdf, weight },
      w,
      count,
    ) {
      const floats = new Float32Array(w.buffer);
      for (let i = 0; i < count; i++) {
        w[i * 6] = (light[i] & 0x7fffffff) | (valid[i] << 31);
        w[i * 6 + 1] = unorm(uv[i * 2], 65535) | (unorm(uv[i * 2 + 1], 65535) << 16);
        w[i * 6 + 2] =
          unorm(visibility[i * 3], 63) |
          (unorm(visibility[i * 3 + 1], 63) << 6) |
          (unorm(visibility[i * 3 + 2], 63) << 12) |
          (counts[i] << 18);
        w[i * 6 + 3] =
          (distance[i * 2] & 255) | ((distance[i * 2 + 1] & 255) << 8) | ((age[i] & 255) << 16);
        floats[i * 6 + 4] = targetPdf[i];
        floats[i * 6 + 5] = weight[i];
      }
    },
    unpack(
      { light, valid, uv, visibility, count: counts, distance, age, targetPdf, weight },
      w,
      count,
    ) {
      const floats = new Float32Array(w.buffer);
      for (let i = 0; i < count; i++) {
        const a = w[i * 6],
          b = w[i * 6 + 1],
          c = w[i * 6 + 2],
          d = w[i * 6 + 3];
        light[i] = a & 0x7fffffff;
        valid[i] = a >>> 31;
        uv[i * 2] = (b & 65535) * (1 / 65535);
        uv[i * 2 + 1] = (b >>> 16) * (1 / 65535);
        for (let k = 0; k < 3; k++) visibility[i * 3 + k] = ((c >> (k * 6)) & 63) * (1 / 63);
        counts[i] = c >>> 18;
        distance[i * 2] = (d << 24) >> 24;
        distance[i * 2 + 1] = (d << 16) >> 24;
        age[i] = (d >> 16) & 255;
        targetPdf[i] = floats[i * 6 + 4];
        weight[i] = floats[i * 6 + 5];
      }
    },
  },
  StaticVertex: {
    pack({ position, normal, radius, tangent, uv }, w, count) {
      const floats = new Float32Array(w.buffer);
      for (let i = 0; i < count; i++) {
        for (let k = 0; k < 3; k++) floats[i * 8 + k] = position[i * 3 + k];
        w[i * 8 + 3] = toHalfFloat(normal[i * 3]) | (toHalfFloat(normal[i * 3 + 1]) << 16);
        w[i * 8 + 4] = toHalfFloat(normal[i * 3 + 2]) | (toHalfFloat(radius[i]) << 16);
        w[i * 8 + 5] = (packDirection(tangent, i * 3, 65534, 16) + 0x10001) ^ 0x80008000;
        floats[i * 8 + 6] = uv[i * 2];
        floats[i * 8 + 7] = uv[i * 2 + 1];
      }
    },
    unpack({ position, normal, radius, tangent, uv }, w, count) {
      const [floats, halves] = [new Float32Array(w.buffer), new Uint16Array(w.buffer)];
      for (let i = 0; i < count; i++) {
        for (let k = 0; k < 3; k++) {
          position[i * 3 + k] = floats[i * 8 + k];
          normal[i * 3 + k] = fromHalfFloat(halves[i * 16 + 6 + k]);
        }
        radius[i] = fromHalfFloat(halves[i * 16 + 9]);
        unpackDirection((w[i * 8 + 5] << 16) >> 16, w[i * 8 + 5] >> 16, 32767, tangent, i * 3);
        uv[i * 2] = floats[i * 8 + 6];
        uv[i * 2 + 1] = floats[i * 8 + 7];
      }
    },
  },
  DenoiserInput: {
    pack({ normal, roughness, material }, w, count) {
      for (let i = 0; i < count; i++)
        w[i] =
          packDirection(normal, i * 3, 1023, 10) |
          (unorm(roughness[i], 1023) << 20) |
          (material[i] << 30);
    },
    unpack({ normal, roughness, material }, w, count) {
      for (let i = 0; i < count; i++) {
        unpackDirection(
          (w[i] & 1023) * 2 - 1023,
          ((w[i] >> 10) & 1023) * 2 - 1023,
          1023,
          normal,
          i * 3,
        );
        roughness[i] = ((w[i] >> 20) & 1023) * (1 / 1023);
        material[i] = w[i] >>> 30;
      }
    },
  },
  Splat: {
    pack({ position, rotation, logScale, color }, w, count) {
      for (let i = 0; i < count; i++) {
        w[i * 4] =
          unorm(position[i * 3], 2047) |
          (unorm(position[i * 3 + 1], 1023) << 11) |
          (unorm(position[i * 3 + 2], 2047) << 21);
        const index = largestAt(rotation, i * 4);
        const scale = rotation[i * 4 + index] < 0 ? -Math.SQRT1_2 : Math.SQRT1_2;
        let word = index << 30;
        for (let k = 0; k < 3; k++)
          word |= unorm(rotation[i * 4 + OTHERS[index * 3 + k]] * scale + 0.5, 1023) << (k * 10);
        w[i * 4 + 1] = word;
        w[i * 4 + 2] =
          unorm((logScale[i * 3] + 12) * (1 / 21), 2047) |
          (unorm((logScale[i * 3 + 1] + 12) * (1 / 21), 1023) << 11) |
          (unorm((logScale[i * 3 + 2] + 12) * (1 / 21), 2047) << 21);
        w[i * 4 + 3] =
          unorm(color[i * 4], 255) |
          (unorm(color[i * 4 + 1], 255) << 8) |
          (unorm(color[i * 4 + 2], 255) << 16) |
          (unorm(color[i * 4 + 3], 255) << 24);
      }
    },
    unpack({ position, rotation, logScale, color }, w, count) {
      const step = Math.SQRT2 / 1023;
      for (let i = 0; i < count; i++) {
        const a = w[i * 4],
          b = w[i * 4 + 1],
          c = w[i * 4 + 2],
          d = w[i * 4 + 3];
        position[i * 3] = (a & 2047) * (1 / 2047);
        position[i * 3 + 1] = ((a >> 11) & 1023) * (1 / 1023);
        position[i * 3 + 2] = (a >>> 21) * (1 / 2047);
        unpackRotation(
          (b & 1023) * step - Math.SQRT1_2,
          ((b >> 10) & 1023) * step - Math.SQRT1_2,
          ((b >> 20) & 1023) * step - Math.SQRT1_2,
          b >>> 30,
          rotation,
          i * 4,
        );
        logScale[i * 3] = (c & 2047) * (21 / 2047) - 12;
        logScale[i * 3 + 1] = ((c >> 11) & 1023) * (21 / 1023) - 12;
        logScale[i * 3 + 2] = (c >>> 21) * (21 / 2047) - 12;
        for (let k = 0; k < 4; k++) color[i * 4 + k] = ((d >> (k * 8)) & 255) * (1 / 255);
      }
    },
  },
  Harmonics: {
    pack({ coefficients: c }, w, count) {
      for (let i = 0; i < count; i++) {
        const middle = snorm(c[i * 9 + 4], 63) & 127;
        let low = middle << 28,
          high = middle >> 4;
        for (let k = 0; k < 4; k++) {
          low |= (snorm(c[i * 9 + k], 63) & 127) << (k * 7);
          high |= (snorm(c[i * 9 + 5 + k], 63) & 127) << (k * 7 + 3);
        }
        w[i * 2] = low;
        w[i * 2 + 1] = high;
      }
    },
    unpack({ coefficients: c }, w, count) {
      const values = Float32Array.from({ length: 128 }, (_, code) =>
        fromSnorm((code << 25) >> 25, 63),
      );
      for (let i = 0; i < count; i++) {
        const low = w[i * 2],
          high = w[i * 2 + 1];
        for (let k = 0; k < 4; k++) {
          c[i * 9 + k] = values[(low >> (k * 7)) & 127];
          c[i * 9 + 5 + k] = values[(high >> (k * 7 + 3)) & 127];
        }
        c[i * 9 + 4] = values[((low >>> 28) | (high << 4)) & 127];
      }
    },
  },
  AnimationKey: {
    pack({ rotation }, w, count) {
      const halves = new Uint16Array(w.buffer);
      for (let i = 0; i < count; i++) {
        const index = largestAt(rotation, i * 4);
        const scale = rotation[i * 4 + index] < 0 ? -Math.SQRT2 : Math.SQRT2;
        const a = snorm(rotation[i * 4 + OTHERS[index * 3]] * scale, 16383) & 0x7fff;
        const b = snorm(rotation[i * 4 + OTHERS[index * 3 + 1]] * scale, 16383) & 0x7fff;
        const c = snorm(rotation[i * 4 + OTHERS[index * 3 + 2]] * scale, 16383) & 0x7fff;
        halves[i * 3] = a | (b << 15);
        halves[i * 3 + 1] = (b >> 1) | (c << 14);
        halves[i * 3 + 2] = (c >> 2) | (index << 13);
      }
    },
    unpack({ rotation }, w, count) {
      const [halves, step] = [new Uint16Array(w.buffer), Math.SQRT1_2 / 16383];
      for (let i = 0; i < count; i++) {
        const low = halves[i * 3] | (halves[i * 3 + 1] << 16),
          high = halves[i * 3 + 2];
        unpackRotation(
          ((low << 17) >> 17) * step,
          ((low << 2) >> 17) * step,
          ((((low >>> 30) | (high << 2)) << 17) >> 17) * step,
          (high >> 13) & 3,
          rotation,
          i * 4,
        );
      }
    },
  },
};
