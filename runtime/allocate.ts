import { createArena, type Arena } from "./arena.js";
import type { Shape } from "./kernel.js";
import { checkMultiple, wholeNumber } from "./layout.js";
import { HEAP_START } from "./memory-map.js";
import type { Allocation } from "./types.js";

/** The arena's heap, which the SIMD kernels can address, or ordinary memory where there is none. */
export function heapOf(
  arena: Arena | false,
  byteLength: number,
): [buffer: ArrayBuffer, offset: number] {
  return arena ? [arena.memory.buffer, HEAP_START] : [new ArrayBuffer(byteLength), 0];
}

export function allocateArrays(shape: Shape, texels: number): Allocation {
  wholeNumber(shape, "the texel count", texels, 0);
  checkMultiple(shape, "the texel count", texels, shape.texels);
  const length = texels * shape.slots.length;
  const byteLength = (texels / shape.texels) * shape.bytes;
  // The bytes start on a cache line of their own.
  const valueBytes = Math.ceil(length / 16) * 64;
  const heapBytes = valueBytes + byteLength;
  const [buffer, offset] = heapOf(createArena(heapBytes), heapBytes);
  return {
    values: new (shape.array as Float32ArrayConstructor)(buffer, offset, length),
    bytes: new Uint8Array(buffer, offset + valueBytes, byteLength),
  };
}
