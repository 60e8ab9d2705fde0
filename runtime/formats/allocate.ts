import { createArena } from "../core/arena.js";
import { refuse, refuseType, wholeNumber } from "../core/errors.js";
import type { Shape } from "../core/kernel.js";
import { HEAP_START } from "../core/memory-map.js";
import type { Allocation } from "../types.js";

// Declared here because the ES2020 library lacks it. Every host with SIMD has it.
declare const WeakRef: new <T extends object>(target: T) => { deref(): T | undefined };

/**
 * A page gets only about 125 WebAssembly memories, for all of its libraries. So arrays share a few
 * large ones, whose pages cost nothing until they are touched, and past that are ordinary arrays.
 */
const MOST_SLABS = 8;
const SMALLEST_SLAB = 2 ** 26;
const LARGEST_SLAB = 2 ** 30;
/** A slab has room for several arrays like the one that opens it, so that related ones meet there. */
const ARRAYS_IN_A_SLAB = 8;
const CACHE_LINE = 64;

/** An arena's heap. It is handed out from the bottom, and freed as a whole when no view of it is left. */
interface Slab {
  readonly buffer: { deref(): ArrayBuffer | undefined };
  readonly size: number;
  used: number;
}

let slabs: Slab[] = [];

function openSlab(bytes: number): Slab | undefined {
  const roomy = Math.min(Math.max(bytes * ARRAYS_IN_A_SLAB, SMALLEST_SLAB), LARGEST_SLAB);
  // A phone may refuse the room to spare.
  for (const size of roomy > bytes ? [roomy, bytes] : [bytes]) {
    const arena = createArena(size);
    if (arena) return { buffer: new WeakRef(arena.memory.buffer), size, used: 0 };
  }
  return undefined;
}

/** Zeroed memory that the SIMD kernels can address, or ordinary memory where there is none. */
function reserve(bytes: number): [buffer: ArrayBuffer, offset: number] {
  slabs = slabs.filter(({ buffer }) => buffer.deref());
  let slab = slabs.find(({ size, used }) => size - used >= bytes);
  if (!slab && slabs.length < MOST_SLABS) {
    slab = openSlab(bytes);
    if (slab) slabs.unshift(slab);
  }
  if (!slab) return [new ArrayBuffer(bytes), 0];
  slab.used += bytes;
  return [slab.buffer.deref()!, HEAP_START + slab.used - bytes];
}

function wholeLines(bytes: number): number {
  return Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
}

/** `extras` are a height, which is refused, or else what a callback is given after its item. */
export function allocateArrays(
  shape: Shape,
  texels: number,
  extras: readonly unknown[],
): Allocation {
  const [height, items] = extras as [unknown, ArrayLike<unknown>?];
  if (typeof height === "number" && height !== 1 && items?.[height] !== texels) {
    refuseType(shape, `allocate takes one count of texels; give width * height`);
  }
  if (wholeNumber(shape, "the texel count", texels, 0) === undefined)
    refuse(shape, "allocate needs a count of texels");
  if (texels % shape.texels !== 0)
    refuse(shape, `the texel count must be a multiple of ${shape.texels}, got ${texels}`);
  const length = texels * shape.slots.length;
  const byteLength = (texels / shape.texels) * shape.bytes;
  const valueBytes = wholeLines(length * 4);
  const [buffer, offset] = reserve(valueBytes + wholeLines(byteLength));
  return {
    values: new (shape.array as Float32ArrayConstructor)(buffer, offset, length),
    bytes: new Uint8Array(buffer, offset + valueBytes, byteLength),
  };
}
