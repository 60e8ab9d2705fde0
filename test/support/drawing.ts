import { bufferOf, checked, readBack } from "../backends/webgpu.js";

/** Of a target whose rows need no padding when each texel is a word. */
export const SIDE = 64;

/** WGSL for the middle of a target's nth pixel. */
export const pixelAt = (n: string) =>
  `vec4f((vec2f(vec2u(${n} % ${SIDE}u, ${SIDE - 1}u - ${n} / ${SIDE}u)) + 0.5) / ${SIDE / 2} - 1, 0, 1)`;

/** Draws vertices into a new square texture. */
export function draw(
  device: GPUDevice,
  pipeline: GPURenderPipeline,
  format: GPUTextureFormat,
  vertices: GPUBuffer,
  count: number,
) {
  return checked(device, async () => {
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
    const texture = device.createTexture({ size: [SIDE, SIDE], format, usage });
    const bytes = await readBack(device, SIDE * SIDE * 4, (encoder, buffer) => {
      const pass = encoder.beginRenderPass({
        colorAttachments: [{ view: texture.createView(), loadOp: "clear", storeOp: "store" }],
      });
      pass.setPipeline(pipeline);
      pass.setVertexBuffer(0, vertices);
      pass.draw(count);
      pass.end();
      encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow: SIDE * 4 }, [SIDE, SIDE]);
    });
    return new Uint32Array(bytes);
  });
}

/** The word that a shader gives for each vertex, which it must draw as a point at `pixelAt` its index. */
export async function wordOfEachVertex(
  device: GPUDevice,
  code: string,
  layout: GPUVertexBufferLayout,
  bytes: Uint8Array,
) {
  const pipeline = await checked(device, () => {
    const module = device.createShaderModule({ code });
    return device.createRenderPipeline({
      layout: "auto",
      vertex: { module, buffers: [layout] },
      fragment: { module, targets: [{ format: "r32uint" }] },
      primitive: { topology: "point-list" },
    });
  });
  return draw(
    device,
    pipeline,
    "r32uint",
    bufferOf(device, bytes, GPUBufferUsage.VERTEX),
    SIDE * SIDE,
  );
}
