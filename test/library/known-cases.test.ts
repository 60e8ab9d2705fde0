import { describe, expect, it } from "vitest";
import { getFormat, pack, unpack } from "texelsmith";
import { RUNNERS } from "../backends/index.js";
import { SYNTAX } from "../backends/syntax.js";
import { Oracle } from "../oracle/format.js";
import { read, specOf } from "../support/files.js";
import { need } from "../testers/availability.js";
import { runTrials } from "../testers/shader.js";

// Results worked out apart from both the oracle and the generator. Bits are the texel as one integer.
const CASES = [
  ["a bright value saturates", "pack", "R16_FLOAT", [70000], 0x7bff],
  ["infinity stays infinite", "pack", "R16_FLOAT", [Infinity], 0x7c00],
  ["halves truncate by default", "pack", "R16_FLOAT", [0.3], 0x34cc],
  ["the variant rounds to nearest", "pack", "R16_FLOAT", [0.3], 0x34cd, "nearest-even"],
  [
    "a double becomes a float32 first",
    "pack",
    "R16_FLOAT",
    [1.00048828125 + 2 ** -40],
    0x3c00,
    "nearest-even",
  ],
  ["a carry reaches the exponent", "pack", "R16_FLOAT", [7.9999999], 0x4800, "nearest-even"],
  ["the tie above 65504 overflows", "pack", "R16_FLOAT", [65520], 0x7c00, "nearest-even"],
  ["white keeps all three channels", "pack", "R11G11B10_FLOAT", [1, 1, 1], 0x781e03c0],
  [
    "far below the denormals is 0",
    "pack",
    "R11G11B10_FLOAT",
    [1e-30, 0, 1.4210854715202004e-14],
    0x00000000,
  ],
  [
    "the exponent fits a largest channel between powers of two",
    "pack",
    "R9G9B9E5_SHAREDEXP",
    [1.5, 1.5, 1.5],
    0x86030180,
  ],
  [
    "a mantissa of 512 raises the exponent",
    "pack",
    "R9G9B9E5_SHAREDEXP",
    [0.9995, 0.9995, 0.9995],
    0x84020100,
  ],
  [
    "the example in the Direct3D 11.3 specification",
    "unpack",
    "R9G9B9E5_SHAREDEXP",
    [6.25, 12.5, 3.125],
    0x999320c8,
  ],
  ["one channel rounds as four do", "pack", "R8_UNORM", [0.5], 0x80],
  [
    "the product is not rounded to float32 first",
    "pack",
    "R8_UNORM",
    [0.0019607841968536377],
    0x00,
  ],
  ["out of range clamps and NaN is 0", "pack", "R8G8B8A8_UNORM", [0.5, 1.5, -0.1, NaN], 0x0000ff80],
  ["a negative tie rounds away from zero", "pack", "R8G8_SNORM", [-0.5, 1.1], 0x7fc0],
  ["two codes mean -1", "unpack", "R8G8_SNORM", [-1, -1], 0x8180],
  ["red comes first", "pack", "R10G10B10A2_UNORM", [1, 0, 0, 0], 0x000003ff],
  ["a five-bit maximum is 1", "unpack", "B5G5R5A1_UNORM", [1, 0, 0, 0], 0x7c00],
  [
    "the sRGB table's ends, with linear alpha",
    "unpack",
    "R8G8B8A8_UNORM_SRGB",
    [0.2158605009317398, 0.0030352699104696512, 1, 0.501960813999176],
    0x80ff0a80,
  ],
  ["0, 1 and NaN under the bias", "pack", "R10G10B10_XR_BIAS_A2_UNORM", [0, 1, NaN, 1], 0xc00df980],
  ["the most negative integer is reached", "pack", "R8G8_SINT", [-300, 300], 0x7f80],
] as const;

const KNOWN = CASES.map(([what, direction, name, values, bits, rounding]) => {
  const { kind, bytesPerBlock } = getFormat(name);
  const typed = (kind === "float" ? Float32Array : Int32Array).from(values);
  const spec = specOf(name);
  return {
    what,
    name,
    values,
    bits,
    rounding,
    typed,
    kernel: `${direction}_${name.toLowerCase()}${rounding ? "_nearest_even" : ""}`,
    packing: direction === "pack",
    words: new Uint32Array(typed.buffer),
    bytes: new Uint8Array(Uint32Array.of(bits).buffer).slice(0, bytesPerBlock),
    oracle: new Oracle(spec, rounding && spec.variants[0]),
  };
});

describe.each(KNOWN)(
  "$name: $what",
  ({ name, values, bits, rounding, typed, packing, words, bytes, oracle }) => {
    it("in the oracle", () => {
      if (packing) expect(oracle.pack(words)).toBe(BigInt(bits));
      else expect(oracle.unpack(BigInt(bits))).toEqual([...words]);
    });

    it.each([1, 64])("in TypeScript, %i at a time", (count) => {
      const repeat = (items) =>
        Array(count)
          .fill([...items])
          .flat();
      if (packing) expect([...pack(name, repeat(values), { rounding })]).toEqual(repeat(bytes));
      else expect([...unpack(name, repeat(bytes))]).toEqual(repeat(typed));
    });
  },
);

it.for(RUNNERS)("every known case in $name", async (runner, context) => {
  await need(runner, context);
  const { language } = runner;
  const files = KNOWN.map(
    ({ name }) => `generated/${language}/${name.toLowerCase()}.${SYNTAX[language].extension}`,
  );
  const trials = KNOWN.map(({ kernel, oracle, packing, words, bits }) => ({
    name: kernel,
    cases: { oracle, packing, count: 1, values: words, packed: Uint32Array.of(bits) },
  }));
  const outputs = await runTrials(runner, [...new Set(files)].map(read).join(""), trials);
  KNOWN.forEach(({ what, packing, bits, words }, index) =>
    expect([...outputs[index]], what).toEqual(packing ? [bits] : [...words]),
  );
});
