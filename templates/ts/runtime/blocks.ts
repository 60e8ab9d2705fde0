import { arenas, createArena, start, type Arena } from "./arena.js";
import type { Kernel, Shape } from "./kernel.js";
import { CHUNK_BYTES, PACKED_SCRATCH, VALUE_SCRATCH } from "./memory-map.js";
import type { ValueArray } from "./types.js";

/** Below this many blocks the plain loop finishes before the copies would. */
const SIMD_MINIMUM = 32;

/** The packed side of a conversion, and the kernel that writes or reads it. */
export interface Port {
  readonly shape: Shape;
  readonly kernel: Kernel;
  readonly packing: boolean;
  readonly bytes: Uint8Array;
  readonly stride: number;
}

let sharedArena: Arena | null | undefined;

/** Converts as many whole groups of 16 as SIMD can, and returns how many blocks that was. */
function runSimd(port: Port, at: number, values: ValueArray, index: number, count: number): number {
  const { shape, kernel, packing, bytes } = port;
  const valueBuffer = values.buffer;
  const packedBuffer = bytes.buffer;
  const arena =
    arenas.get(valueBuffer) ??
    arenas.get(packedBuffer) ??
    (sharedArena === undefined ? (sharedArena = createArena(0)) : sharedArena);
  const run = arena && start(arena, kernel);
  if (!run) return 0;

  const { buffer, bytes: scratch } = arena;
  const valueBytes = shape.slots.length * shape.texels * 4;
  const chunk = (CHUNK_BYTES / Math.max(valueBytes, shape.bytes)) & ~15;
  const total = count - (count % 16);
  for (let done = 0; done < total; done += chunk) {
    const blocks = Math.min(chunk, total - done);
    const valueAt = values.byteOffset + index * 4 + done * valueBytes;
    const packedAt = bytes.byteOffset + at + done * shape.bytes;
    const packedLength = blocks * shape.bytes;
    // An array that lives in the arena is used where it is; any other goes through the scratch.
    const valuePart =
      valueBuffer === buffer ? null : new Uint8Array(valueBuffer, valueAt, blocks * valueBytes);
    const packedPart =
      packedBuffer === buffer
        ? null
        : packedLength === bytes.length
          ? bytes
          : new Uint8Array(packedBuffer, packedAt, packedLength);
    const input = packing ? valuePart : packedPart;
    const output = packing ? packedPart : valuePart;
    if (input) scratch.set(input, packing ? VALUE_SCRATCH : PACKED_SCRATCH);
    run(valuePart ? VALUE_SCRATCH : valueAt, packedPart ? PACKED_SCRATCH : packedAt, blocks);
    output?.set(new Uint8Array(buffer, packing ? PACKED_SCRATCH : VALUE_SCRATCH, output.length));
  }
  return total;
}

/** Converts `count` blocks from byte `at`, to or from values that are already in the kernel's form. */
export function runBlocks(
  port: Port,
  at: number,
  values: ValueArray,
  index: number,
  count: number,
): void {
  const { shape, kernel, bytes, stride } = port;
  let done = 0;
  if (stride === shape.bytes && count >= SIMD_MINIMUM) {
    if (shape.verbatim) {
      const raw = new Uint8Array(values.buffer, values.byteOffset + index * 4, count * stride);
      return port.packing ? bytes.set(raw, at) : raw.set(bytes.subarray(at, at + raw.length));
    }
    if (kernel.simd) done = runSimd(port, at, values, index, count);
  }
  if (done < count) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const i = index + done * shape.slots.length * shape.texels;
    kernel.loop(values, i, view, at + done * stride, stride, count - done);
  }
}
