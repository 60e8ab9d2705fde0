import type { FormatInfo } from "../../generated/ts/index.js";
import { type DawnRunner } from "../backends/dawn.js";
import { bufferOf, checked, dispatch, readBack } from "../backends/webgpu.js";
import { FRAMES, GROUP_SIZE } from "../backends/compute.js";
import { laneWords, SYNTAX } from "../backends/syntax.js";
import { HEIGHT, TEXELS, WIDTH, type Judge } from "./judge.js";

const { wgsl } = SYNTAX;

/** Only a refusal of the format counts as a lack of support. Any later error is a failure. */
function textureOf(
  device: GPUDevice,
  { webgpuTexture }: FormatInfo,
  usage: number,
): Promise<GPUTexture | undefined> {
  if (!webgpuTexture) return Promise.resolve(undefined);
  const format = webgpuTexture as GPUTextureFormat;
  return checked(device, () =>
    device.createTexture({ size: [WIDTH, HEIGHT], format, usage }),
  ).catch(() => undefined);
}

async function load(
  device: GPUDevice,
  format: FormatInfo,
  bytes: Uint8Array,
): Promise<Uint32Array | undefined> {
  // WebGPU lets nothing be copied into a float depth texture.
  if (format.webgpuTexture === "depth32float") return undefined;
  const texture = await textureOf(
    device,
    format,
    GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.COPY_DST,
  );
  if (!texture) return undefined;
  await checked(device, () =>
    device.queue.writeTexture({ texture }, bytes.slice(), { bytesPerRow: bytes.length / HEIGHT }, [
      WIDTH,
      HEIGHT,
    ]),
  );
  const source = FRAMES.wgsl(
    `@group(0) @binding(2) var image: texture_2d<${wgsl.type(format.kind, 1)}>;`,
    [
      `let texel = textureLoad(image, vec2u(i % ${WIDTH}, i / ${WIDTH}), 0);`,
      ...laneWords(wgsl, format.kind, "texel", 4).map(
        (word, lane) => `result[i * 4 + ${lane}] = ${word};`,
      ),
    ].join("\n"),
  );
  return dispatch(
    device,
    { source, input: new Uint32Array(1), outputWords: TEXELS * 4, groups: TEXELS / GROUP_SIZE },
    texture.createView(),
  );
}

async function draw(
  device: GPUDevice,
  from: FormatInfo,
  vertices: Uint8Array,
  to: FormatInfo,
): Promise<Uint8Array | undefined> {
  if (!from.webgpuVertex || /depth|stencil/.test(to.webgpuTexture ?? "")) return undefined;
  const texture = await textureOf(
    device,
    to,
    GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC,
  );
  if (!texture) return undefined;
  const type = wgsl.type(to.kind, 4);
  const code = `
struct Point { @builtin(position) place: vec4f, @location(0) @interpolate(flat, either) value: ${type} }
@vertex fn place(@builtin(vertex_index) i: u32, @location(0) value: ${type}) -> Point {
  let centre = (vec2f(vec2u(i % ${WIDTH}, i / ${WIDTH})) + 0.5) / vec2f(${WIDTH}, ${HEIGHT});
  return Point(vec4f(centre.x * 2 - 1, 1 - centre.y * 2, 0, 1), value);
}
@fragment fn shade(point: Point) -> @location(0) ${type} { return point.value; }`;
  return checked(device, async () => {
    const module = device.createShaderModule({ code });
    const attributes = [
      { shaderLocation: 0, offset: 0, format: from.webgpuVertex as GPUVertexFormat },
    ];
    const pipeline = await device.createRenderPipelineAsync({
      layout: "auto",
      vertex: { module, buffers: [{ arrayStride: vertices.length / TEXELS, attributes }] },
      fragment: { module, targets: [{ format: texture.format }] },
      primitive: { topology: "point-list" },
    });
    const bytesPerRow = WIDTH * to.bytesPerBlock;
    const bytes = await readBack(device, bytesPerRow * HEIGHT, (encoder, buffer) => {
      const pass = encoder.beginRenderPass({
        colorAttachments: [{ view: texture.createView(), loadOp: "clear", storeOp: "store" }],
      });
      pass.setPipeline(pipeline);
      pass.setVertexBuffer(0, bufferOf(device, vertices, GPUBufferUsage.VERTEX));
      pass.draw(TEXELS);
      pass.end();
      encoder.copyTextureToBuffer({ texture }, { buffer, bytesPerRow }, [WIDTH, HEIGHT]);
    });
    return new Uint8Array(bytes);
  });
}

export function webgpuJudge(runner: DawnRunner): Judge {
  return {
    name: runner.name.replace("WGSL on ", ""),
    missing: runner.missing,
    load: async (...args) => load(await runner.device(), ...args),
    draw: async (...args) => draw(await runner.device(), ...args),
  };
}
