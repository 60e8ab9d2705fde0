import { existsSync } from "node:fs";
import { aptRemedy, once, UNWRITTEN, type Runner } from "./backend.js";
import { jobOf, outputsOf, type Job } from "./compute.js";
import { packageRemedy } from "./versions.js";

export const SWIFTSHADER_ICD = "/usr/lib/chromium/vk_swiftshader_icd.json";

export interface DawnRunner extends Runner {
  device(): Promise<GPUDevice>;
}

interface Driver {
  readonly name: string;
  readonly remedy: string;
  readonly flags: string[];
  readonly request?: GPURequestAdapterOptions;
  /** What the adapter must call itself, so that no other driver is tested under this one's name. */
  readonly identity?: RegExp;
  prepare?(): void;
}

/** Dawn frees a device's driver along with the object that `create` returned. */
const instances: GPU[] = [];

/** The device, or else the remedy for its absence. */
async function open(driver: Driver): Promise<GPUDevice | string> {
  const remedy = packageRemedy("webgpu");
  if (remedy) return remedy;
  const dawn = await import("webgpu").catch(
    (error: Error) => `the webgpu package does not load here: ${error.message}`,
  );
  if (typeof dawn === "string") return dawn;
  Object.assign(globalThis, dawn.globals);
  driver.prepare?.();
  const gpu = dawn.create(driver.flags);
  const adapter = await gpu.requestAdapter(driver.request).catch(() => null);
  if (
    !adapter ||
    driver.identity?.test(`${adapter.info.device} ${adapter.info.description}`) === false
  )
    return driver.remedy;
  instances.push(gpu);
  return adapter.requestDevice({
    requiredFeatures: [...adapter.features].filter((name) =>
      /texture-formats|core-features/.test(name),
    ) as GPUFeatureName[],
  });
}

/** WebGPU reports most failures only to an error scope, and carries on. */
export async function checked<T>(device: GPUDevice, action: () => T | Promise<T>): Promise<T> {
  const filters = ["validation", "out-of-memory", "internal"] as const;
  for (const filter of filters) device.pushErrorScope(filter);
  const [outcome] = await Promise.allSettled([(async () => action())()]);
  const errors = await Promise.all(filters.map(() => device.popErrorScope()));
  const error = errors.find(Boolean);
  if (error) throw new Error(error.message);
  if (outcome.status === "rejected") throw outcome.reason;
  return outcome.value;
}

export function bufferOf(device: GPUDevice, data: ArrayBufferView, usage: number): GPUBuffer {
  const buffer = device.createBuffer({
    size: Math.ceil(data.byteLength / 4) * 4,
    usage,
    mappedAtCreation: true,
  });
  new Uint8Array(buffer.getMappedRange()).set(
    new Uint8Array(data.buffer, data.byteOffset, data.byteLength),
  );
  buffer.unmap();
  return buffer;
}

/** Submits the commands that `record` adds, which must fill the given buffer, and returns its bytes. */
export async function readBack(
  device: GPUDevice,
  size: number,
  record: (encoder: GPUCommandEncoder, target: GPUBuffer) => void,
): Promise<ArrayBuffer> {
  const target = device.createBuffer({
    size,
    usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST,
  });
  const encoder = device.createCommandEncoder();
  record(encoder, target);
  device.queue.submit([encoder.finish()]);
  await target.mapAsync(GPUMapMode.READ);
  const bytes = target.getMappedRange().slice(0);
  target.destroy();
  return bytes;
}

/** `texture`, if given, is binding 2. */
export function dispatch(
  device: GPUDevice,
  job: Job,
  texture?: GPUTextureView,
): Promise<Uint32Array> {
  return checked(device, async () => {
    const module = device.createShaderModule({ code: job.source });
    const { messages } = await module.getCompilationInfo();
    if (messages.length > 0)
      throw new Error(messages.map((each) => `${each.lineNum}: ${each.message}`).join("\n"));
    const pipeline = await device.createComputePipelineAsync({
      layout: "auto",
      compute: { module },
    });
    const input = bufferOf(device, job.input, GPUBufferUsage.STORAGE);
    const output = bufferOf(
      device,
      new Uint32Array(job.outputWords).fill(UNWRITTEN),
      GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC,
    );
    const entries: GPUBindGroupEntry[] = [
      texture ? { binding: 2, resource: texture } : { binding: 0, resource: { buffer: input } },
      { binding: 1, resource: { buffer: output } },
    ];
    const bytes = await readBack(device, output.size, (encoder, target) => {
      const pass = encoder.beginComputePass();
      pass.setPipeline(pipeline);
      pass.setBindGroup(
        0,
        device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }),
      );
      pass.dispatchWorkgroups(job.groups);
      pass.end();
      encoder.copyBufferToBuffer(output, 0, target, 0, output.size);
    });
    input.destroy();
    output.destroy();
    return new Uint32Array(bytes);
  });
}

function dawnRunner(driver: Driver): DawnRunner {
  const opened = once(() => open(driver));
  const device = async (): Promise<GPUDevice> => {
    const result = await opened();
    if (typeof result === "string") throw new Error(`${driver.name} is missing: ${result}`);
    return result;
  };
  return {
    name: `WGSL on Dawn, ${driver.name}`,
    language: "wgsl",
    missing: () => opened().then((result) => (typeof result === "string" ? result : undefined)),
    device,
    run: async (program) =>
      outputsOf(program.passes, await dispatch(await device(), jobOf("wgsl", program))),
  };
}

const SOFTWARE: readonly Driver[] = [
  {
    name: "SwiftShader",
    remedy: aptRemedy("chromium-common libvulkan1"),
    flags: ["backend=vulkan"],
    identity: /swiftshader/i,
    prepare() {
      if (existsSync(SWIFTSHADER_ICD)) process.env.VK_ICD_FILENAMES ??= SWIFTSHADER_ICD;
    },
  },
  {
    name: "llvmpipe",
    remedy: aptRemedy("libegl1 libgles2 libgl1-mesa-dri"),
    flags: ["backend=opengles"],
    request: { featureLevel: "compatibility" },
    identity: /llvmpipe/i,
    prepare: () =>
      Object.assign(process.env, { EGL_PLATFORM: "surfaceless", LIBGL_ALWAYS_SOFTWARE: "1" }),
  },
];

const OWN_GPU: Driver = {
  name: "this machine's GPU",
  remedy: "install a driver that WebGPU supports",
  flags: [],
};

/** The software drivers are Linux's. Elsewhere, or on request, WebGPU's own choice of adapter. */
export const DAWN_RUNNERS: readonly DawnRunner[] = (
  process.env.TEXELSMITH_GPU || process.platform !== "linux" ? [OWN_GPU] : SOFTWARE
).map(dawnRunner);
