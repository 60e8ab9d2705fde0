import { describe, expect, it } from "vitest";
import { convert, formats, getFormat, pack, unpack } from "texelsmith";
import { read } from "../support/files.js";

const TABLE = read("test/fixtures/dxgi-formats.tsv")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split("\t"))
  .map(([number, name, kind, bits, ...others]) => ({
    dxgi: Number(number),
    name,
    kind,
    bits: Number(bits),
    others: others.filter((each) => each !== "-"),
  }));

const REASONS = {
  unknown: /no format/,
  typeless: /TYPELESS/,
  "block-compressed": /block-compressed/,
  planar: /planar/,
  palette: /palette/,
  opaque: /opaque/,
};

describe("getFormat", () => {
  it("has Direct3D's formats first, and then WebGPU's own", () => {
    const expected = TABLE.filter(({ kind }) => !(kind in REASONS)).map(({ name }) => name);
    expect(formats.slice(0, 73).map(({ name }) => name)).toEqual([
      ...expected,
      "R10G10B10A2_SNORM",
      "S8_UINT",
    ]);
  });

  it.each(TABLE)("knows $name by every name", ({ dxgi, name, kind, bits, others }) => {
    const format = getFormat(dxgi);
    expect(format.name).toBe(name);
    for (const alias of [
      name,
      `DXGI_FORMAT_${name}`,
      ...others.filter((each) => !/-stencil8$|^VK_FORMAT_D24_UNORM_S8/.test(each)),
    ]) {
      for (const spelling of [alias, alias.toLowerCase(), alias.toUpperCase()])
        expect(getFormat(spelling)).toBe(format);
    }
    if (format.supported) {
      expect(name === "R1_UNORM" ? format.bitsPerTexel : format.bytesPerBlock * 8).toBe(bits);
    } else {
      expect(format.bits).toBe(bits);
      for (const use of [
        () => pack(name, []),
        () => unpack(name, []),
        () => convert(name, "r8unorm", []),
        () => convert("r8unorm", name, []),
      ]) {
        expect(use).toThrow(REASONS[kind]);
      }
    }
  });

  it("knows WebGPU's own formats", () => {
    expect([...pack("stencil8", [7, 300])]).toEqual([7, 255]);
    expect([...pack("snorm10-10-10-2", [1, 0, 0, -1])]).toEqual([0xff, 0x01, 0, 0xc0]);
  });

  it("offers the typed members of a TYPELESS format", () => {
    expect(() => pack("R8G8_TYPELESS", [])).toThrow(
      "choose one of R8G8_UNORM, R8G8_UINT, R8G8_SNORM, R8G8_SINT",
    );
    expect(getFormat("R24G8_TYPELESS")).toMatchObject({
      members: ["D24_UNORM_S8_UINT", "R24_UNORM_X8_TYPELESS", "X24_TYPELESS_G8_UINT"],
    });
  });

  it.each([
    ["depth24plus", /undefined.*depth32float/],
    ["depth24plus-stencil8", /undefined.*readback.*stencil8/],
    ["depth32float-stencil8", /undefined.*readback.*depth32float.*stencil8/],
  ])("refuses %s, and says what a readback holds", (name, reason) => {
    expect(() => unpack(name, [])).toThrow(reason);
  });

  it("describes families and twins", () => {
    expect(getFormat("bgra8unorm")).toMatchObject({
      family: "B8G8R8A8_TYPELESS",
      srgbTwin: "B8G8R8A8_UNORM_SRGB",
      components: ["r", "g", "b", "a"],
    });
    expect(getFormat("rgba8unorm-srgb").linearTwin).toBe("R8G8B8A8_UNORM");
    expect(formats.filter((format) => format.srgbTwin)).toHaveLength(7);
    expect(
      new Set(
        formats.filter((format) => format.r32UintView && format.family).map(({ family }) => family),
      ),
    ).toEqual(
      new Set(
        ["R10G10B10A2", "R8G8B8A8", "B8G8R8A8", "B8G8R8X8", "R16G16", "R32"].map(
          (name) => `${name}_TYPELESS`,
        ),
      ),
    );
    for (const { family, bytesPerBlock, texelsPerBlock } of formats.filter(
      (format) => format.family,
    )) {
      expect(getFormat(family!)).toMatchObject({ bits: bytesPerBlock * 8 });
      expect(texelsPerBlock).toBe(1);
    }
  });

  it("suggests the nearest names", () => {
    expect(() => getFormat("rgba8unrom")).toThrow(
      /Unknown format "rgba8unrom".*did you mean rgba8unorm/,
    );
    for (const name of ["constructor", "", 116, undefined])
      expect(() => getFormat(name as never)).toThrow(/^Unknown format/);
  });
});

describe("the catalogue's layouts", () => {
  // A DXGI name spells its layout, which gives a check of the spec that does not come from it.
  const spelt = formats.filter(
    ({ name, dxgi, texelsPerBlock }) =>
      /^([RGBADSX]\d+)+_[A-Z]+(_SRGB)?$/.test(name) && dxgi !== undefined && texelsPerBlock === 1,
  );

  it.each(spelt)("follow the name of $name", ({ name, channels }) => {
    const [layout, type, srgb] = name.toLowerCase().split("_");
    const expected = [...layout.matchAll(/([a-z])(\d+)/g)].map(([, letter, bits]) =>
      letter === "x"
        ? [undefined, +bits, "unused"]
        : [letter.replace(/[ds]/, "r"), +bits, srgb && letter !== "a" ? "srgb" : type],
    );
    expect(channels.map((each) => [each.name, each.bits, each.type])).toEqual(expected);
  });

  const [A, B, C, D] = [0x11, 0x22, 0x33, 0x44].map((code) => code / 255);
  it.each([
    ["D24_UNORM_S8_UINT", [1, 7], "ffffff07"],
    ["R24_UNORM_X8_TYPELESS", [1], "ffffff00"],
    ["X24_TYPELESS_G8_UINT", [7], "00000007"],
    ["D32_FLOAT_S8X24_UINT", [1, 7], "0000803f07000000"],
    ["R32_FLOAT_X8X24_TYPELESS", [1], "0000803f00000000"],
    ["X32_TYPELESS_G8X24_UINT", [7], "0000000007000000"],
    ["R8G8_B8G8_UNORM", [A, B, C, 1, D, 1], "11223344"],
    ["G8R8_G8B8_UNORM", [A, B, C, 1, D, 1], "22114433"],
    ["AYUV", [A, B, C, D], "33221144"],
    ["Y410", [1 / 1023, 2 / 1023, 3 / 1023, 1], "020430c0"],
    ["Y416", [A, B, C, D], "2222111133334444"],
    ["YUY2", [A, B, C, D, 1, 1], "11224433"],
    ["Y216", [A, B, C, D, 1, 1], "1111222244443333"],
    ["Y210", [1 / 1023, 2 / 1023, 3 / 1023, 1, 1, 1], "40008000c0ffc000"],
    ["R1_UNORM", [1, 0, 0, 0, 0, 0, 1, 0], "82"],
  ])("put %s in its documented order", (name, values, hex) => {
    expect(Buffer.from(pack(name, values)).toString("hex")).toBe(hex);
  });
});

it("UYVY is the bytes U, Y0, V, Y1", () => {
  expect([...pack("uyvy", [0.2, 0, 1, 0.4, 0, 1])]).toEqual([0, 51, 255, 102]);
});

it.each([
  "GL_DEPTH_COMPONENT24",
  "depth_component24",
  { gl: 0x81a6 },
  "GL_DEPTH_COMPONENT32",
  { gl: 0x81a7 },
])("%j is known, and says how to read it", (name) =>
  expect(() => pack(name, [])).toThrow(/OpenGL .*GL_FLOAT.*r32float/),
);
