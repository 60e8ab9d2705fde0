import { expect } from "vitest";
import type { Channel } from "../oracle/channel.js";
import { cachedRule } from "../testers/inputs.js";
import { isNan } from "../oracle/exact.js";
import { read, specOf } from "./files.js";
import { blockAt, packCases, unpackCases, type Cases } from "../testers/cases.js";
import {
  decodeProblems,
  encodeProblems,
  expectNone,
  floatOf,
  halfLeeway,
  type EncodeLeeway,
} from "../testers/tolerance.js";
import { signatureOf, type D3dxFunction } from "../d3dx/interface.js";

export const HEADER: string = read("generated/hlsl/D3DX_DXGIFormatConvert.inl");
export const EXTRA_HEADER: string = read("generated/hlsl/D3DX_DXGIFormatConvertExtra.inl");

export function functionsIn(header: string): D3dxFunction[] {
  const names = header.match(/(?<=^D3DX11INLINE \w+ )D3DX_\w*\d\w*(?=\()/gm)!;
  return [...new Set(names)].map(signatureOf);
}

export function casesFor({ format, packing }: D3dxFunction): Cases {
  return (packing ? packCases : unpackCases)(specOf(format));
}

/** The codes of the float32 recipe, with its multiply and add fused or rounded apart. */
function recipeCodes(type: string, bits: number, word: number): number[] {
  const signed = type === "snorm";
  const x = isNan(word) ? 0 : Math.min(Math.max(floatOf(word), signed ? -1 : 0), 1);
  const product = x * (2 ** (signed ? bits - 1 : bits) - 1);
  return [product, Math.fround(product)].map(
    (each) => Math.trunc(Math.fround(each + (x < 0 ? -0.5 : 0.5))) & (2 ** bits - 1),
  );
}

/** One driver makes one choice, so every UNORM and SNORM code has to follow the same recipe. */
function expectRecipe(what: string, { oracle, count, values }: Cases, actual: Uint32Array): void {
  const misses = [0, 0];
  for (let block = 0; block < count; block++) {
    const codes = oracle.split(blockAt(actual, block, 1));
    oracle.holders.forEach((channel, column) => {
      const { type, bits } = oracle.channels[channel];
      if (type !== "unorm" && type !== "snorm") return;
      recipeCodes(type, bits, values[block * oracle.holders.length + column]).forEach(
        (code, way) => (misses[way] += Number(code !== codes[channel])),
      );
    });
  }
  expect(misses, `${what}: codes that differ from the fused and the unfused recipe`).toContain(0);
}

/**
 * The header leaves halves to the driver's f32tof16, as the original does. Direct3D says toward
 * zero; a driver that is built on OpenGL rounds to nearest, which is the only other code allowed.
 */
export const driverHalf: EncodeLeeway = (channel, rule, word, code, exact) =>
  halfLeeway(channel, rule, word, code, exact) ||
  (channel.type === "float" &&
    ["nearest-even", "nearest-away"].some(
      (rounding) =>
        code ===
        cachedRule({ ...channel, rounding, overflow: "infinity" } as Channel, "float").encode(word),
    ));

/** What the header promises without TEXELSMITH_EXACT. */
export function expectOriginal(
  what: string,
  cases: Cases,
  actual: Uint32Array,
  leeway: EncodeLeeway = () => false,
): void {
  expect(actual.length).toBe((cases.packing ? cases.packed : cases.values).length);
  if (!cases.packing) return expectNone(what, decodeProblems(cases, actual, 1));
  expectNone(what, encodeProblems(cases, actual, leeway));
  expectRecipe(what, cases, actual);
}

/** Calls of the header's other functions, in a form that HLSL and C++ share, and their results. */
export const HELPER_CASES: readonly [call: string, result: number][] = [
  ["D3DX_Saturate_FLOAT(one * 2.0f)", 1],
  ["D3DX_Saturate_FLOAT(not_a_number)", 0],
  ["D3DX_IsNan(not_a_number) ? 1.0f : 0.0f", 1],
  ["D3DX_IsNan(one) ? 1.0f : 0.0f", 0],
  ["D3DX_Truncate_FLOAT(one * -2.75f)", -2],
  ["D3DX_SaturateSigned_FLOAT(not_a_number)", 0],
  ["D3DX_SaturateSigned_FLOAT(one * -3.0f)", -1],
  ["D3DX_SaturateSigned_FLOAT(one * -0.25f)", -0.25],
  ["D3DX_FLOAT_to_UINT(one * 0.5f, 255.0f)", 128],
  ["D3DX_FLOAT_to_UINT(one * 2.0f, 255.0f)", 510],
  ["D3DX_FLOAT_to_INT(one * -0.5f, 127.0f)", -64],
  ["D3DX_FLOAT_to_INT(one * 3.0f, 127.0f)", 381],
  ["D3DX_INT_to_FLOAT(INT(one) * -128, 127.0f)", -1],
  ["D3DX_INT_to_FLOAT(INT(one) * 64, 128.0f)", 0.5],
  ["D3DX_FLOAT_to_UINT(D3DX_FLOAT_to_SRGB(one * 0.5f), 10000.0f)", 7354],
  ["D3DX_FLOAT_to_UINT(D3DX_FLOAT_to_SRGB(one * 0.001f), 100000.0f)", 1292],
  ["D3DX_FLOAT_to_UINT(D3DX_SRGB_to_FLOAT_inexact(one * 0.5f), 10000.0f)", 2140],
  ["D3DX_FLOAT_to_UINT(D3DX_SRGB_to_FLOAT_inexact(one * 0.01292f), 100000.0f)", 100],
  ["D3DX_SRGB_to_FLOAT(UINT(one) * 128u)", 0.2158605009317398],
  ["D3DX_SRGBTable[UINT(one) * 255u] >> 23u", 127],
];
