import { describe, expect, it } from "vitest";
import { convert, formats, getFormat, linearToSrgb, pack, srgbToLinear, unpack } from "texelsmith";
import { ruleOf } from "../oracle/rules.js";
import { hex, randomTexels } from "../support/images.js";
import { inputsOf } from "../testers/inputs.js";

const RGBA = { components: 4 };
const hasStencil = ({ channels }) => channels.some(({ stencil }) => stencil);

describe("convert", () => {
  it.each(formats)("from $name equals unpack then pack, to every compatible format", (source) => {
    const bytes = randomTexels(source, 600);
    const values = unpack(source.name, bytes, RGBA);
    for (const target of formats) {
      if (hasStencil(source) && hasStencil(target)) continue;
      if ((source.kind === "float") === (target.kind === "float")) {
        expect(hex(convert(source.name, target.name, bytes)), target.name).toBe(
          hex(pack(target.name, values, RGBA)),
        );
      } else {
        expect(() => convert(source.name, target.name, bytes)).toThrow(
          "expected two float or two integer formats",
        );
      }
    }
  });

  it.each(formats)("to and from $name joins its pieces, tight or interleaved", (format) => {
    const other = format.kind === "float" ? "rgba16float" : "rg16sint";
    for (const [from, to] of [
      [format.name, other],
      [other, format.name],
    ]) {
      const values = unpack(from, randomTexels(getFormat(from), 14000));
      for (const layout of [{}, { byteStride: 20 }]) {
        const bytes = pack(from, values, layout);
        const expected = pack(to, unpack(from, bytes, { ...layout, ...RGBA }), {
          ...layout,
          ...RGBA,
        });
        expect(hex(convert(from, to, bytes, { ...layout, output: layout }))).toBe(hex(expected));
      }
    }
  });

  it("takes stencil to stencil and depth to depth, wherever each format has them", () => {
    const stencils = formats.filter(hasStencil);
    const hasDepth = ({ components }) => components.length === 2;
    expect(stencils).toHaveLength(7);
    for (const [source, target, count] of stencils.flatMap((a) =>
      stencils.flatMap((b) => [
        [a, b, 1],
        [a, b, 99],
      ]),
    )) {
      const repeat = (values) => Array(count).fill(values).flat();
      const bytes = pack(source.name, repeat(hasDepth(source) ? [1, 7] : [7]));
      expect(
        [...unpack(target.name, convert(source.name, target.name, bytes))],
        `${source.name} to ${target.name}`,
      ).toEqual(repeat(hasDepth(target) ? [Number(hasDepth(source)), 7] : [7]));
    }
    expect([...convert("X24_TYPELESS_G8_UINT", "stencil8", [0, 0, 0, 7])]).toEqual([7]);
  });

  it("follows the integer rules", () => {
    const through = (from, to, values) => [...unpack(to, convert(from, to, pack(from, values)))];
    expect(through("r32uint", "r32sint", [4294967295, 16777217])).toEqual([2147483647, 16777217]);
    expect(through("r32sint", "r32uint", [-1, 2147483647])).toEqual([0, 2147483647]);
    expect(through("r32sint", "r8sint", [-300, 300, -5])).toEqual([-128, 127, -5]);
    expect(through("r8sint", "rgba16uint", [-1])).toEqual([0, 0, 0, 1]);
  });

  it("takes a layout for each side, and a rounding rule", () => {
    const input = pack("r32float", [0.3, 1, 2, 3], { width: 2, bytesPerRow: 256 });
    const into = new Uint8Array(12).fill(0xaa);
    convert("r32float", "r16float", input, {
      width: 2,
      bytesPerRow: 256,
      rounding: "nearest-even",
      into,
      output: { byteOffset: 1, bytesPerRow: 6 },
    });
    expect(hex(into)).toBe("aacd34003caaaa00400042aa");
  });

  it("refuses to work in place, or on half of a pair", () => {
    const bytes = new Uint8Array(12);
    expect(() => convert("rgba8unorm", "bgra8unorm", bytes, { into: bytes })).toThrow(
      "into overlaps the input",
    );
    expect(() => convert("rgba8unorm", "R8G8_B8G8_UNORM", bytes)).toThrow("multiple of 2, got 3");
  });
});

describe("the swap-chain rule", () => {
  const swapChain = { swapChain: true };

  it.each([
    ["B8G8R8A8_UNORM", 8, 0],
    ["R10G10B10A2_UNORM", 10, 0],
    ["R8_UNORM", 8, 0],
  ])("encodes linear colour into %s exactly as an sRGB channel would", (name, bits) => {
    const channel = { name: "r", type: "srgb", bits };
    const { encode, decode } = ruleOf(channel, "float");
    const words = Uint32Array.from(inputsOf(channel, "float"));
    const packed = convert("r32float", name, words, swapChain);
    const codes = [...unpack(name, packed, { components: 1 })].map((value) =>
      Math.round(value * (2 ** bits - 1)),
    );
    expect(codes).toEqual([...words].map(encode));
    expect([...new Uint32Array(convert(name, "r32float", packed, swapChain).buffer)]).toEqual(
      codes.map(decode),
    );
  });

  it("lands a linear RGBA16F image, leaving alpha linear", () => {
    const linear = pack("rgba16float", [0.5, 1.5, -0.25, 0.5]);
    expect([...convert("rgba16float", "bgra8unorm", linear, swapChain)]).toEqual([
      0, 255, 188, 128,
    ]);
    const [word] = new Uint32Array(
      convert("rgba16float", "R10G10B10_XR_BIAS_A2_UNORM", linear, swapChain).buffer,
    );
    // 384 + 510 * (0.73536, 1.19418, -0.53710)
    expect([word & 1023, (word >> 10) & 1023, (word >> 20) & 1023, word >>> 30]).toEqual([
      759, 993, 110, 2,
    ]);
  });

  it("rounds once on the way to a narrow float", () => {
    expect(
      convert("r16unorm", "r16float", Uint16Array.of(27343), { ...swapChain, as: Uint16Array })[0],
    ).toBe(0x30a5);
    // The half at or below, or nearest to, a double. No curve value is near enough to a boundary to fool one.
    const halfOf = (value: number, round: (units: number) => number) => {
      const exponent = Math.max(Math.floor(Math.log2(value)), -14);
      return (exponent + 14) * 1024 + round(value / 2 ** (exponent - 10));
    };
    for (const [name, bits] of [
      ["r16unorm", 16],
      ["r8unorm", 8],
      ["R8_SRGB", 8],
    ] as const) {
      const codes = new (bits === 8 ? Uint8Array : Uint16Array)(2 ** bits).map((_, code) => code);
      for (const [rounding, round] of [
        ["toward-zero", Math.floor],
        ["nearest-even", Math.round],
      ] as const) {
        const halves = convert(name, "r16float", codes, {
          ...swapChain,
          rounding,
          as: Uint16Array,
        });
        expect(
          [...codes].filter(
            (code) => halves[code] !== halfOf(srgbToLinear(code / (2 ** bits - 1)), round),
          ),
        ).toEqual([]);
      }
    }
  });

  it("follows a swizzle between colour and alpha", () => {
    const linear = pack("rgba16float", [0.5, 0, 0, 0.5]);
    expect([
      ...convert("rgba16float", "rgba8unorm", linear, { ...swapChain, swizzle: "ar1r" }),
    ]).toEqual([188, 188, 255, 128]);
  });

  it("applies no curve between two encoded formats", () => {
    const bytes = randomTexels(getFormat("rgba8unorm"), 512);
    const plain = hex(convert("rgba8unorm", "rgb10a2unorm", bytes));
    for (const name of ["rgba8unorm", "rgba8unorm-srgb"])
      expect(hex(convert(name, "rgb10a2unorm", bytes, swapChain))).toBe(plain);
  });

  it("refuses formats that no swap chain has", () => {
    expect(() => convert("rgba16float", "rgba8snorm", [], swapChain)).toThrow(
      "does not apply to snorm",
    );
  });
});

it("has the sRGB curve and its inverse, mirrored below 0", () => {
  expect([0, 1, -1, 0.001].map(linearToSrgb)).toEqual([0, 1, -1, 12.92 * 0.001]);
  expect(linearToSrgb(0.5)).toBeCloseTo(0.735356983052449, 14);
  expect(Math.fround(srgbToLinear(128 / 255))).toBe(0.2158605009317398);
  for (const x of [-2, -0.01, 0.002, 0.2, 1, 7])
    expect(srgbToLinear(linearToSrgb(x))).toBeCloseTo(x, 13);
});
