// However `convert` gets there, it gives the bits of unpacking and then packing.
import { describe, expect, it, vi } from "vitest";
import * as builtIn from "texelsmith";
import * as custom from "../../generated/examples/ts/index.js";
import { randomWords } from "../testers/random.js";

const { allocate, convert, formats, getFormat, pack, unpack } = builtIn;

/** Every 16-bit code, with the lowest SNORM codes, NaNs and infinities first, and then random bytes. */
const BYTES = new Uint8Array(randomWords("routes", 2 ** 21).buffer);
new Uint16Array(BYTES.buffer).set(
  [0x8080, 0x8000, 0xffff, 0x7c01, 0x7c00, 0xfc00, 0, 0x7f80].flatMap((code) =>
    Array(8).fill(code),
  ),
);
new Uint16Array(BYTES.buffer).set(
  Array.from({ length: 2 ** 18 }, (_, index) => (index >> 2) * 40503),
  64,
);

const hasStencil = ({ channels }) => channels.some(({ stencil }) => stencil);
const widest = ({ channels }) => Math.max(...channels.map(({ bits }) => bits));
const pairsOf = (list) =>
  list.flatMap((from) =>
    list.filter((to) => (from.kind === "float") === (to.kind === "float")).map((to) => [from, to]),
  );
const inputFor = ({ bitsPerTexel }, texels: number) =>
  BYTES.subarray(0, (texels * bitsPerTexel) / 8);

/** Enough texels to earn any table that the pair could have. */
const longFor = (from, to) =>
  widest(from) === 16 && [8, 16].includes(widest(to)) ? 2 ** 19 : widest(from) <= 8 ? 2 ** 14 : 0;

describe.each([
  ["built-in", builtIn],
  ["custom", custom],
])("every pair of %s formats", (_, library) => {
  const { convert, formats, pack, unpack } = library as typeof builtIn;

  it.each([undefined, "a0br"])("with the swizzle %s", (swizzle) => {
    const wrong = pairsOf(formats)
      .filter(([from, to]) => swizzle || !(hasStencil(from) && hasStencil(to)))
      .filter((_, index) => !swizzle || index % 3 === 0)
      .filter(([from, to], index) => {
        // The longest inputs are dear, so a sample of the pairs that need them gets them.
        const long = longFor(from, to);
        const input = inputFor(from, Math.max(600, long > 2 ** 14 && index % 7 ? 0 : long));
        const values = unpack(from.name, input, { swizzle: swizzle ?? "rgba" });
        return (
          Buffer.compare(
            convert(from.name, to.name, input, { swizzle }),
            pack(to.name, values, { components: 4 }),
          ) !== 0
        );
      });
    expect(wrong.map(([from, to]) => `${from.name} to ${to.name}`)).toEqual([]);
  });
});

it.each(
  formats.flatMap(({ name, roundings }) => roundings.slice(1).map((rounding) => [name, rounding])),
)("%s to itself, rounding %s", (name, rounding) => {
  const input = inputFor(getFormat(name), 600);
  expect(
    Buffer.compare(
      convert(name, name, input, { rounding }),
      pack(name, unpack(name, input), { rounding }),
    ),
  ).toBe(0);
});

describe("the swap-chain rule's tables give the plain curve's bits", () => {
  const linear = ["rgba32float", "rgba16float", "rg11b10ufloat", "r16float"];
  const encoded = [
    "rgb10a2unorm",
    "R10G10B10_XR_BIAS_A2_UNORM",
    "B5G6R5_UNORM",
    "rgba16unorm",
    "rg8unorm",
    "bgra8unorm-srgb",
  ];
  const TEXELS = 2 ** 19;

  it.each(
    linear.flatMap((a) =>
      encoded.flatMap((b) => [
        [a, b],
        [b, a],
      ]),
    ),
  )("%s to %s", (from, to) => {
    const input = inputFor(getFormat(from), TEXELS).slice();
    if (from === "rgba32float") {
      // Both sides of each boundary of each width, in both signs.
      const middles = [31, 63, 255, 510, 1023].flatMap((scale) =>
        Array.from({ length: scale * 1.3 }, (_, code) =>
          builtIn.srgbToLinear((code + 0.5) / scale),
        ),
      );
      const words = [...new Uint32Array(Float32Array.from(middles).buffer)].flatMap((word) => [
        word - 1,
        word,
        word + 1,
        word + 2 ** 31,
      ]);
      new Uint32Array(input.buffer).set(
        words.flatMap((word) => [word, word, word, word]),
        64,
      );
    }
    const long = convert(from, to, input, { swapChain: true });
    // Calls this short never leave the plain code.
    const count = 70_000;
    const rows = convert(
      from,
      to,
      inputFor(getFormat(from), count).map((_, i) => input[i]),
      { swapChain: true, width: 25, flipY: true, output: { flipY: true } },
    );
    expect(Buffer.compare(long.subarray(0, rows.length), rows)).toBe(0);
  });
});

it("routes follow strides, byte order and flipped rows", () => {
  const from = {
    width: 300,
    height: 60,
    byteOffset: 3,
    byteStride: 11,
    bytesPerRow: 3400,
    littleEndian: false,
  };
  const output = { byteOffset: 1, byteStride: 9, flipY: true };
  for (const [a, b] of [
    ["rgba16float", "rgba16float"],
    ["B5G6R5_UNORM", "rgba8unorm"],
    ["rgba8unorm-srgb", "rgba16unorm"],
    ["r8unorm", "bgra8unorm"],
  ]) {
    const [actual, wanted] = [0, 1].map(() => BYTES.slice(0, 200_000));
    convert(a, b, BYTES, { ...from, output, into: actual });
    pack(b, unpack(a, BYTES, { ...from, components: 4 }), {
      ...output,
      width: 300,
      components: 4,
      into: wanted,
    });
    expect(Buffer.compare(actual, wanted), `${a} to ${b}`).toBe(0);
  }
});

it("between allocated arrays nothing is copied", () => {
  const [from, to] = ["rgba16float", "rgb10a2unorm"].map((name) => allocate(name, 2 ** 16));
  from.bytes.set(BYTES.subarray(0, from.bytes.length));
  const wanted = convert("rgba16float", "rgb10a2unorm", from.bytes.slice());
  const set = vi.spyOn(Object.getPrototypeOf(Uint8Array.prototype), "set");
  convert("rgba16float", "rgb10a2unorm", from.bytes, { into: to.bytes });
  const copied = set.mock.calls.reduce(
    (total, [source]) => total + (source as Uint8Array).length,
    0,
  );
  set.mockRestore();
  expect([copied, Buffer.compare(to.bytes, wanted)]).toEqual([0, 0]);
});
