// What Dawn and wgpu are both driven by. Deno loads this file too, so it imports only types.
import type { Job } from "./compute.js";

/** Fills every output buffer before a dispatch, so that a shader that never ran gives no zeros. */
export const UNWRITTEN = 0xdeadbeef;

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
