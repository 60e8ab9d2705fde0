import { createArena } from "./arena.js";
import type { Shape } from "./kernel.js";
import { checkMultiple, wholeNumber } from "./layout.js";
import { HEAP_START } from "./memory-map.js";
import type { Allocation } from "./types.js";

export function allocateArrays(shape: Shape, texels: number): Allocation {
  wholeNumber(shape, "the texel count", texels, 0);
  checkMultiple(shape, "the texel count", texels, shape.texels);
  const length = texels * shape.slots.length;
  const byteLength = (texels / shape.texels) * shape.bytes;
  // The bytes start on a cache line of their own.
  const valueBytes = Math.ceil(length / 16) * 64;
  const heapBytes = valueBytes + byteLength;
  const arena = createArena(heapBytes);
  const [buffer, offset] = arena
    ? [arena.memory.buffer, HEAP_START]
    : [new ArrayBuffer(heapBytes), 0];
  return {
    values: new (shape.array as Float32ArrayConstructor)(buffer, offset, length),
    bytes: new Uint8Array(buffer, offset + valueBytes, byteLength),
  };
}
