import { arenaOf, sharedArena, type Arena } from "./arena.js";
import { expand } from "./expand.js";
import type { FastPath } from "./kernel.js";
import { CHUNK_BYTES, PACKED_SCRATCH, VALUE_SCRATCH } from "./memory-map.js";
import type { ValueArray } from "./types.js";

type Exports = Record<number, (values: number, packed: number, blocks: number) => void>;

// Declared here so that the module compiles with or without the DOM library.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

/** A format's WebAssembly module, which is compiled on first use. */
export interface SimdModule {
  /** Emptied if the host refuses it, so that it is asked only once. */
  code: string;
  module?: object;
}

function instantiate({ memory, state }: Arena, simd: SimdModule): Exports | undefined {
  try {
    const module = (simd.module ??= new WebAssembly.Module(expand(simd.code)));
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    state.set(simd, exports);
    return exports;
  } catch {
    // No SIMD, or a content security policy: the plain loop gives the same bits.
    simd.code = "";
  }
}

/** Copies part of an array into the scratch space, or out of it, unless it has an address of its own. */
function copy(
  { memory, state }: Arena,
  inward: boolean,
  address: number,
  Type: new (buffer: ArrayBuffer, offset: number, length: number) => ValueArray | Uint8Array,
  array: ValueArray | Uint8Array,
  start: number,
  length: number,
): void {
  if (address > PACKED_SCRATCH) return;
  // Making a view costs as much as converting dozens of texels, so the last one is kept.
  let view = state.get(address) as typeof array;
  if (view?.constructor !== Type || view.length !== length) {
    state.set(address, (view = new Type(memory.buffer, address, length)));
  }
  if (length < array.length) array = array.subarray(start, start + length);
  if (inward) view.set(array);
  else array.set(view);
}

/** A fast path that runs the module's function of this number, on multiples of 16 blocks. */
export function simdPath(
  simd: SimdModule,
  entry: number,
  prepare?: (arena: Arena) => void,
): FastPath {
  return ({ shape, packing, bytes }, at, values, index, count) => {
    const valueArena = arenaOf(values);
    const packedArena = arenaOf(bytes);
    const arena = valueArena ?? packedArena ?? sharedArena();
    const run =
      simd.code &&
      arena &&
      ((arena.state.get(simd) as Exports) ?? instantiate(arena, simd))?.[entry];
    if (!run) return 0;
    prepare?.(arena);

    const { array, values: width, bytes: size } = shape;
    // Even with nothing to copy there are pieces: an engine swaps in optimised code between calls.
    const span = valueArena && valueArena === packedArena ? 8 : 1;
    const chunk = ((span * CHUNK_BYTES) / Math.max(width * 4, size)) & ~15;
    count -= count % 16;
    for (let left = count; left > 0; left -= chunk, index += chunk * width, at += chunk * size) {
      const blocks = Math.min(chunk, left);
      // An array that lives in the arena is used where it is; any other goes through the scratch.
      const valueAt = valueArena ? values.byteOffset + index * 4 : VALUE_SCRATCH;
      const packedAt = packedArena === arena ? bytes.byteOffset + at : PACKED_SCRATCH;
      if (packing) copy(arena, true, valueAt, array, values, index, blocks * width);
      else copy(arena, true, packedAt, Uint8Array, bytes, at, blocks * size);
      run(valueAt, packedAt, blocks);
      if (packing) copy(arena, false, packedAt, Uint8Array, bytes, at, blocks * size);
      else copy(arena, false, valueAt, array, values, index, blocks * width);
    }
    return count;
  };
}

/** Puts each table at the address where the module expects it, unless it is there already. */
export function withTables(
  ...tables: [address: number, table: readonly number[]][]
): (arena: Arena) => void {
  return ({ memory, state }) => {
    for (const [address, table] of tables) {
      if (state.get(address) !== table) new Uint32Array(memory.buffer, address).set(table);
      state.set(address, table);
    }
  };
}
