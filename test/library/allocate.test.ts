import { describe, expect, it, vi } from "vitest";
import { allocate, formats, getFormat, pack, unpack } from "texelsmith";
import { bytesOf, hex, randomValues } from "../support/images.js";
import { succeed } from "../support/process.js";

const node = (flags: string[], script: string) =>
  succeed(process.execPath, [...flags, "--import", "tsx", "--input-type=module", "-e", script]);

describe("allocate", () => {
  it.each(formats)(
    "gives arrays of $name that convert as ordinary ones do, in any pairing",
    (format) => {
      const { name } = format;
      const expectedValues = randomValues(format, 8200);
      const expectedBytes = pack(name, expectedValues);
      const [own, other] = [allocate(name, 8200), allocate(name, 8200)];
      own.values.set(expectedValues);
      for (const into of [own.bytes, other.bytes, undefined])
        expect(hex(pack(name, own.values, { into }))).toBe(hex(expectedBytes));
      for (const into of [own.values.fill(0), other.values, undefined]) {
        expect(hex(unpack(name, own.bytes, { into }))).toBe(hex(unpack(name, expectedBytes)));
      }
    },
  );

  it.each(["r8unorm", "rgba8unorm-srgb", "rg11b10ufloat", "rgba16float"] as const)(
    "joins the pieces of a large %s image, wherever it lives",
    (name) => {
      const [tileTexels, tiles] = [1009, 270];
      const tile = randomValues(getFormat(name), tileTexels);
      const repeat = (part) => Buffer.concat(Array(tiles).fill(bytesOf(part)));
      const expectedBytes = repeat(pack(name, tile));
      const expectedValues = repeat(unpack(name, pack(name, tile)));
      const own = allocate(name, tileTexels * tiles);
      for (const values of [own.values, own.values.slice()]) {
        for (const bytes of [own.bytes, own.bytes.slice()]) {
          bytesOf(values).set(repeat(tile));
          expect(expectedBytes.compare(pack(name, values, { into: bytes.fill(0) }))).toBe(0);
          unpack(name, bytes, { into: values.fill(0) });
          expect(expectedValues.compare(bytesOf(values))).toBe(0);
        }
      }
    },
  );

  it("converts without copying", () => {
    const { values, bytes } = allocate("rgba8unorm", 4096);
    const set = vi.spyOn(Object.getPrototypeOf(Uint8Array.prototype), "set");
    pack("rgba8unorm", values.fill(1), { into: bytes });
    const direct = set.mock.calls.length;
    pack("rgba8unorm", values.slice(), { into: bytes });
    const copied = set.mock.calls.length;
    set.mockRestore();
    expect([direct, copied > 0]).toEqual([0, true]);
  });

  it("keeps arrays valid however much else is allocated", () => {
    const first = allocate("rgba8unorm-srgb", 64);
    first.values.set(randomValues(getFormat("rgba8unorm-srgb"), 64));
    const before = hex(pack("rgba8unorm-srgb", first.values, { into: first.bytes }));
    const many = Array.from({ length: 300 }, (_, i) => allocate("rgba16float", i * 1000));
    for (const { values } of many.slice(0, 20)) values.fill(9);
    expect(hex(pack("rgba8unorm-srgb", first.values, { into: first.bytes.fill(0) }))).toBe(before);
  });

  it("lets the garbage collector free them", async () => {
    const script = `
      import { allocate, pack } from "texelsmith";
      let image = allocate("rgba8unorm", 4096);
      pack("rgba8unorm", image.values, { into: image.bytes });
      const memory = new WeakRef(image.values.buffer);
      const alive = async () => (await new Promise(setImmediate), gc(), Boolean(memory.deref()));
      image = image.bytes.subarray(8);
      const whileViewed = await alive();
      image = null;
      console.log(whileViewed, await alive());`;
    expect(await node(["--expose-gc"], script)).toBe("true false\n");
  });

  it("refuses a count that is no whole number of blocks", () => {
    expect(() => allocate("rgba8unorm", -1)).toThrow("at least 0, got -1");
    expect(() => allocate("YUY2", 3)).toThrow("multiple of 2, got 3");
  });
});

describe("a host", () => {
  const work = `
    const { allocate, convert, pack } = await import("texelsmith");
    const { values, bytes } = allocate("rgba16float", 500);
    values.set(values.map((_, i) => i / 1999));
    pack("rgba16float", values, { into: bytes });
    const vertices = pack("rgba16float", values, { byteStride: 12 });
    const image = convert("rgba16float", "rgba8unorm-srgb", bytes);
    console.log(Buffer.concat([image, vertices]).toString("hex"));`;

  it.each([
    ["with no WebAssembly", "delete globalThis.WebAssembly;"],
    [
      "that refuses to compile it",
      "WebAssembly.Module = function () { throw new WebAssembly.CompileError(); };",
    ],
  ])("%s gets the same bits", async (_, sabotage) => {
    // The loader needs WebAssembly itself, so the library is loaded first.
    const [plain, usual] = await Promise.all([
      node([], `await import("texelsmith"); ${sabotage}${work}`),
      node([], work),
    ]);
    expect(plain).toHaveLength(16001);
    expect(plain).toBe(usual);
  });
});

it("a corrupt module is an error, and no reason to take the plain loop", async () => {
  const script = `
    const { kernels, packR8UnormArray } = await import("./generated/ts/r8_unorm.ts");
    const [{ simd }] = kernels.packers[0].fast;
    simd.base64 = simd.base64.slice(0, -8);
    try { packR8UnormArray(new Float32Array(64)); } catch (error) { console.log(error.name); }`;
  expect(await node([], script)).toBe("CompileError\n");
});
