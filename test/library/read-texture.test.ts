import { describe, expect, it, vi } from "vitest";
import { pack } from "texelsmith";
import { readTexture } from "texelsmith/webgpu";
import { DAWN_RUNNERS } from "../backends/dawn.js";
import { need } from "../testers/availability.js";

const [dawn] = DAWN_RUNNERS;
const counting = (length: number, first = 0) =>
  Float32Array.from({ length }, (_, index) => first + index);

async function textureOf(context, descriptor) {
  await need(dawn, context);
  const device = await dawn.device();
  const usage = GPUTextureUsage.COPY_SRC | GPUTextureUsage.COPY_DST;
  return { device, texture: device.createTexture({ usage, ...descriptor }) };
}

describe("readTexture", () => {
  it("takes the padding out, and picks a level and a layer", async (context) => {
    const { device, texture } = await textureOf(context, {
      size: [6, 4, 2],
      format: "rg16float",
      mipLevelCount: 2,
    });
    const [large, small] = [counting(96), counting(24, 500)];
    device.queue.writeTexture(
      { texture },
      pack("rg16float", large),
      { bytesPerRow: 24, rowsPerImage: 4 },
      [6, 4, 2],
    );
    device.queue.writeTexture(
      { texture, mipLevel: 1 },
      pack("rg16float", small),
      { bytesPerRow: 12, rowsPerImage: 2 },
      [3, 2, 2],
    );
    expect(await readTexture(device, texture)).toEqual(large);
    expect(await readTexture(device, texture, { mipLevel: 1, layer: 1 })).toEqual(small.slice(12));
    expect([
      ...(await readTexture(device, texture, { mipLevel: 1, layer: 0, flipY: true, swizzle: "g" })),
    ]).toEqual([507, 509, 511, 501, 503, 505]);
  });

  it("reads one half of depth and stencil", async (context) => {
    const { device, texture } = await textureOf(context, {
      size: [2, 1],
      format: "depth24plus-stencil8",
    });
    device.queue.writeTexture({ texture, aspect: "stencil-only" }, Uint8Array.of(7, 9), {}, [2, 1]);
    expect([...(await readTexture(device, texture, { aspect: "stencil-only" }))]).toEqual([7, 9]);
    await expect(readTexture(device, texture)).rejects.toThrow("set aspect");
    await expect(readTexture(device, texture, { aspect: "depth-only" })).rejects.toThrow(
      "depth24plus",
    );
  });

  it.for([
    [{ miplevel: 1 }, "no option miplevel; use mipLevel"],
    [{ baseMipLevel: 1 }, "use mipLevel"],
    [{ layers: 1 }, "use layer"],
    [{ baseArrayLayer: 1 }, "use layer"],
    [{ Aspect: "stencil-only" }, "use aspect"],
    [{ flipy: true }, "use flipY"],
    [{ byteOffset: 4 }, "no option byteOffset; its options are into"],
    [{ byteStride: 4 }, "no option byteStride"],
    [{ littleEndian: false }, "no option littleEndian"],
    [{ width: 1 }, "no option width"],
    [{ x: 1 }, "no option x"],
  ] as const)("refuses %j", async ([options, message], context) => {
    const { device, texture } = await textureOf(context, {
      size: [4, 4, 2],
      format: "r16float",
      mipLevelCount: 2,
    });
    await expect(readTexture(device, texture, options as never)).rejects.toThrow(message);
  });

  it("lets other keys be", async (context) => {
    const { device, texture } = await textureOf(context, {
      size: [4, 4],
      format: "r16float",
      mipLevelCount: 2,
    });
    const options = {
      mipLevel: 1,
      label: "sky",
      mipLevelCount: 2,
      width: 4,
      height: 2,
      byteOffset: 0,
      bytesPerRow: 8,
      baseMipLevel: 1,
    };
    expect(await readTexture(device, texture, options)).toHaveLength(4);
  });

  it("gives a cause when the browser's own error has none", async (context) => {
    const { device, texture } = await textureOf(context, { size: [2, 2], format: "r8unorm" });
    const { createBuffer } = device;
    const spy = vi.spyOn(device, "createBuffer").mockImplementationOnce((descriptor) => {
      const buffer = createBuffer.call(device, descriptor);
      buffer.mapAsync = () => Promise.reject(new DOMException("", "AbortError"));
      return buffer;
    });
    await expect(readTexture(device, texture)).rejects.toThrow(/readTexture: .*lost or destroyed/);
    spy.mockRestore();
  });

  it("names the cause when it cannot read, and never gives zeros instead", async (context) => {
    const { device, texture } = await textureOf(context, { size: [2, 2], format: "r8unorm" });
    const sealed = device.createTexture({
      size: [2, 2],
      format: "r8unorm",
      usage: GPUTextureUsage.COPY_DST,
    });
    await expect(readTexture(device, sealed)).rejects.toThrow("COPY_SRC");
    await expect(readTexture(device, texture, { mipLevel: 1 })).rejects.toThrow(
      "mipLevel must be 0 to 0",
    );
    await expect(readTexture(texture as never, device as never)).rejects.toThrow(
      "a GPUDevice and then",
    );
    texture.destroy();
    await expect(readTexture(device, texture)).rejects.toThrow(/destroyed/i);
  });
});
