import type { Port } from "./kernel.js";
import { STAGE_BYTES, STAGE_TEXELS } from "./memory-map.js";
import { remap } from "./remap.js";
import type { ValueArray } from "./types.js";

/** Below this many blocks the plain loop finishes before a fast path has started. */
const FAST_MINIMUM = 32;

let stageBuffer: ArrayBuffer | undefined;

/** Converts `count` blocks from byte `at`, to or from values that are already in the kernel's form. */
function runBlocks(port: Port, at: number, values: ValueArray, index: number, count: number): void {
  const { shape, kernel, bytes, stride } = port;
  const fast = stride === shape.bytes ? kernel.fast : port.spaced;
  const done = fast && count >= FAST_MINIMUM ? fast(port, at, values, index, count) : 0;
  if (done < count) {
    kernel.loop(
      values,
      index + done * shape.values,
      new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
      at + done * stride,
      stride,
      count - done,
    );
  }
}

/** Converts `count` adjacent texels from byte `at`, to or from values of any type and channels. */
export function transfer(
  port: Port,
  at: number,
  values: ArrayLike<number>,
  index: number,
  slots: string,
  count: number,
): void {
  const { shape, packing, stride } = port;
  if (slots === shape.slots && count % shape.texels === 0 && values.constructor === shape.array) {
    return runBlocks(port, at, values as ValueArray, index, count / shape.texels);
  }
  const stage = new (shape.array as Float32ArrayConstructor)(
    (stageBuffer ??= new ArrayBuffer(STAGE_BYTES)),
  );
  for (let done = 0; done < count; done += STAGE_TEXELS) {
    const texels = Math.min(STAGE_TEXELS, count - done);
    const blocks = Math.ceil(texels / shape.texels);
    const i = index + done * slots.length;
    if (packing) {
      remap(values, i, slots, stage, 0, shape.slots, texels);
      stage.fill(0, texels * shape.slots.length, blocks * shape.values);
    }
    runBlocks(port, at + (done / shape.texels) * stride, stage, 0, blocks);
    if (!packing) remap(stage, 0, shape.slots, values as ValueArray, i, slots, texels);
  }
}
