// Every layout option together, against a plain reference that takes one block at a time.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as library from "texelsmith";
import { convert, formats, pack, unpack, type FormatInfo } from "texelsmith";
import { hex, randomBytes } from "../support/images.js";

const extents = fc.record({
  width: fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 30, max: 300 })),
  height: fc.integer({ min: 1, max: 3 }),
  depth: fc.integer({ min: 1, max: 2 }),
});
const sometimes = (most: number) => fc.oneof(fc.constant(0), fc.nat(most));
const spacings = fc.record({
  byteOffset: sometimes(9),
  gap: fc.oneof(sometimes(5), sometimes(150)),
  padding: sometimes(7),
  spareRows: sometimes(2),
  flipY: fc.boolean(),
  littleEndian: fc.boolean(),
  misalignment: fc.nat(3),
});
const swizzles = fc.option(
  fc.string({ unit: fc.constantFrom(..."rgba01"), minLength: 1, maxLength: 4 }),
  { nil: undefined },
);

/** A block's bytes, turned between the two byte orders. */
function reorder({ channels }: FormatInfo, block: number[]) {
  if (channels.some(({ bits }) => bits % 8)) return block.toReversed();
  return channels.flatMap(({ offset, bits }) =>
    block.slice(offset / 8, (offset + bits) / 8).reverse(),
  );
}

/** The options for one side, a buffer of noise for it, and the reference's way into that buffer. */
function sideOf(
  format: FormatInfo,
  { width, height, depth },
  { gap, padding, spareRows, misalignment, ...rest },
) {
  const { bytesPerBlock: size, texelsPerBlock } = format;
  const blocks = Math.ceil(width / texelsPerBlock);
  const options = {
    ...rest,
    byteStride: size + gap,
    bytesPerRow: blocks * (size + gap) + padding,
    rowsPerImage: height + spareRows,
  };
  const starts = Array.from({ length: depth * height }, (_, row) => {
    const y = rest.flipY ? height - 1 - (row % height) : row % height;
    const start =
      rest.byteOffset + (Math.floor(row / height) * options.rowsPerImage + y) * options.bytesPerRow;
    return Array.from({ length: blocks }, (_, block) => start + block * options.byteStride);
  });
  const length = rest.byteOffset + depth * options.rowsPerImage * options.bytesPerRow + 5;
  const ordered = (block) => (rest.littleEndian ? [...block] : reorder(format, [...block]));
  const perBlock = texelsPerBlock * 4;
  return {
    options,
    noise: () => randomBytes(format.name, misalignment + length).subarray(misalignment),
    /** Each texel as r, g, b, a. */
    read: (bytes) =>
      starts.flatMap((row) =>
        row
          .flatMap((at) => [
            ...unpack(format.name, ordered(bytes.subarray(at, at + size)), { components: 4 }),
          ])
          .slice(0, width * 4),
      ),
    write(bytes, rgba: number[]) {
      starts.forEach((row, y) =>
        row.forEach((at, block) => {
          const values = rgba
            .slice(y * width * 4, (y + 1) * width * 4)
            .slice(block * perBlock, (block + 1) * perBlock);
          bytes.set(
            ordered(
              pack(format.name, [...values, ...Array(perBlock - values.length).fill(0)], {
                components: 4,
              }),
            ),
            at,
          );
        }),
      );
      return bytes;
    },
  };
}

const pick = (rgba: number[], swizzle: string) =>
  Array.from({ length: rgba.length / 4 }, (_, texel) =>
    [...swizzle].map((letter) =>
      /[01]/.test(letter) ? Number(letter) : rgba[texel * 4 + "rgba".indexOf(letter)],
    ),
  ).flat();

// A plain array would change a NaN's payload.
const isPlain = ({ channels }: FormatInfo) =>
  !channels.some(({ type, bits }) => type === "float" && bits === 32);
const anyFormat = fc.constantFrom(...formats.filter(isPlain));
const RUNS = { seed: 1, numRuns: 400 };

describe("with any layout", () => {
  it("unpack reads each texel from its place", () => {
    const property = fc.property(
      anyFormat,
      extents,
      spacings,
      swizzles,
      (format, extent, spacing, swizzle = "rgba") => {
        const { options, noise, read } = sideOf(format, extent, spacing);
        const values = unpack(format.name, noise(), { ...extent, ...options, swizzle });
        expect(hex(values)).toBe(hex(values.constructor.from(pick(read(noise()), swizzle))));
      },
    );
    fc.assert(property, RUNS);
  });

  it("pack writes each texel to its place, and touches no other byte", () => {
    const property = fc.property(
      anyFormat,
      extents,
      spacings,
      fc.boolean(),
      (format, extent, spacing, typed) => {
        const { options, noise, read, write } = sideOf(format, extent, spacing);
        const rgba = read(noise()).reverse();
        const values = typed ? unpack(format.name, []).constructor.from(rgba) : rgba;
        expect(
          hex(pack(format.name, values, { ...extent, ...options, components: 4, into: noise() })),
        ).toBe(hex(write(noise(), rgba)));
      },
    );
    fc.assert(property, RUNS);
  });

  it("convert does both, with a layout for each side", () => {
    const pairs = fc.oneof(
      anyFormat.map((format) => [format, format]),
      fc.tuple(anyFormat, anyFormat),
    );
    const property = fc.property(
      pairs,
      extents,
      spacings,
      spacings,
      swizzles,
      ([from, to], extent, first, second, picks) => {
        fc.pre((from.kind === "float") === (to.kind === "float"));
        const [source, target] = [sideOf(from, extent, first), sideOf(to, extent, second)];
        const swizzle = picks?.padEnd(4, "g");
        const hasStencil = [from, to].every(({ channels }) =>
          channels.some(({ stencil }) => stencil),
        );
        fc.pre(swizzle !== undefined || !hasStencil);
        const options = {
          ...extent,
          ...source.options,
          output: target.options,
          swizzle,
          into: target.noise(),
        };
        const expected = target.write(
          target.noise(),
          pick(source.read(source.noise()), swizzle ?? "rgba"),
        );
        expect(hex(convert(from.name, to.name, source.noise(), options))).toBe(hex(expected));
      },
    );
    fc.assert(property, { ...RUNS, numRuns: 800 });
  });
});

describe("each option", () => {
  const list = (view) => [...view];

  it("gives the results that people expect", () => {
    const readback = new Uint8Array(1024).map((_, i) => i >> 2);
    expect(list(unpack("r8uint", readback, { width: 2, bytesPerRow: 256, height: 2 }))).toEqual([
      0, 0, 64, 64,
    ]);
    expect(list(unpack("r8uint", [1, 2, 3, 4], { width: 2, flipY: true }))).toEqual([3, 4, 1, 2]);
    expect(
      list(unpack("snorm16x2", Int16Array.of(0, 32767, -32767, 0, 9, 9), { count: 2 })),
    ).toEqual([0, 1, -1, 0]);
    expect(list(unpack("r16unorm", [0x40, 0], { littleEndian: false }))).toEqual([
      Math.fround(16384 / 65535),
    ]);
    expect(list(convert("r8unorm", "rgba8unorm", [9], { swizzle: "rrr1" }))).toEqual([
      9, 9, 9, 255,
    ]);
    expect(unpack("YUY2", new Uint8Array(8), { width: 3 })).toHaveLength(9);
  });

  it("is also taken by a format's own functions", () => {
    const options = { width: 1, height: 2, flipY: true, littleEndian: false };
    expect(list(library.packR16UintArray([1, 2], options))).toEqual([0, 2, 0, 1]);
    expect(
      list(library.unpackR16UintArray([0, 2, 0, 1, 9], { ...options, swizzle: "r1" })),
    ).toEqual([1, 1, 2, 1]);
  });

  it("keeps a float32's bits through a change of byte order", () => {
    for (const count of [1, 100]) {
      const words = new Uint32Array(count * 3).fill(0x7f800001);
      const big = convert("float32x3", "float32x3", words, { output: { littleEndian: false } });
      expect(hex(big)).toBe("7f800001".repeat(count * 3));
      expect(hex(unpack("float32x3", big, { littleEndian: false }))).toBe(hex(words));
    }
  });

  it("follows from the input where it is left out", () => {
    const bytes = [1, 2, 3, 4, 5, 6, 7, 8];
    const flipped = (options) => list(unpack("r8uint", bytes, { ...options, flipY: true }));
    expect(flipped({ height: 2 })).toEqual([5, 6, 7, 8, 1, 2, 3, 4]);
    for (const images of [{ depth: 2 }, { rowsPerImage: 2 }, { height: 2, depthOrArrayLayers: 2 }])
      expect(flipped({ width: 2, ...images })).toEqual([3, 4, 1, 2, 7, 8, 5, 6]);
    expect(flipped({ width: 2, count: 4 })).toEqual([3, 4, 1, 2]);
    expect(flipped({ width: 2, height: 0 })).toEqual([]);
  });

  it("lets count take the start of longer values, and an odd number of paired texels", () => {
    expect(list(pack("rg8uint", [1, 2, 3, 4, 5], { count: 1 }))).toEqual([1, 2]);
    expect(list(pack("YUY2", [1, 1, 1], { count: 1 }))).toEqual([255, 255, 0, 255]);
  });

  it("lets a short swizzle name the target's own channels, and components cut a long one", () => {
    expect(list(convert("r8unorm", "A8_UNORM", [9], { swizzle: "r" }))).toEqual([9]);
    expect(list(convert("rg8unorm", "rgba8unorm", [8, 9], { swizzle: "gr" }))).toEqual([
      9, 8, 0, 255,
    ]);
    expect(list(unpack("r8uint", [9], { swizzle: "rrr1", components: 3 }))).toEqual([9, 9, 9]);
  });

  it("gives the view that an API wants", () => {
    expect(pack("rg16float", [1, -2], { as: Uint16Array })).toEqual(Uint16Array.of(0x3c00, 0xc000));
    expect(convert("r8unorm", "rgba8unorm", [9], { as: Uint8ClampedArray })).toEqual(
      Uint8ClampedArray.of(9, 0, 0, 255),
    );
    const into = new Uint16Array(4);
    expect(pack("r16float", [1], { into: into.subarray(1), as: Uint16Array }).buffer).toBe(
      into.buffer,
    );
    expect(list(into)).toEqual([0, 0x3c00, 0, 0]);
  });

  it("leaves the bytes between vertices in shared memory unwritten", () => {
    const into = new Uint8Array(new SharedArrayBuffer(800)).fill(7);
    pack("rgba8unorm", new Float32Array(400).fill(1), { into, byteStride: 8 });
    expect(hex(into)).toBe("ffffffff07070707".repeat(100));
  });
});
