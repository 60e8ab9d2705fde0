import { arenas, createArena, type Arena } from "./arena.js";
import { bytesAt } from "./arrays.js";
import { expand } from "./expand.js";
import type { FastPath } from "./kernel.js";
import { CHUNK_BYTES, PACKED_SCRATCH, VALUE_SCRATCH } from "./memory-map.js";

type Exports = Record<string, (values: number, packed: number, blocks: number) => void>;

// Declared here so that the module compiles with or without the DOM library.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

/** A format's WebAssembly module, which is compiled on first use. */
export interface SimdModule {
  readonly binary: string;
  /** Null records a refusal, so that a host is asked only once. */
  compiled?: object | null;
}

let sharedArena: Arena | null | undefined;

function instantiate({ memory, state }: Arena, simd: SimdModule): Exports | undefined {
  if (!state.has(simd) && simd.compiled !== null) {
    try {
      simd.compiled ??= new WebAssembly.Module(expand(simd.binary));
      state.set(simd, new WebAssembly.Instance(simd.compiled, { env: { memory } }).exports);
    } catch {
      // No SIMD, or a content security policy: the plain loop gives the same bits.
      simd.compiled = null;
    }
  }
  return state.get(simd) as Exports | undefined;
}

/** A fast path that runs one function of the module, on multiples of 16 blocks. */
export function simdPath(
  simd: SimdModule,
  entry: string,
  prepare?: (arena: Arena) => void,
): FastPath {
  return ({ shape, packing, bytes }, at, values, index, count) => {
    if (sharedArena === undefined) sharedArena = createArena(0);
    const valueArena = arenas.get(values.buffer);
    const packedArena = arenas.get(bytes.buffer);
    const arena = valueArena ?? packedArena ?? sharedArena;
    const run = arena && instantiate(arena, simd)?.[entry];
    if (!run) return 0;
    prepare?.(arena);

    const size = shape.bytes;
    const valueSize = shape.values * 4;
    const chunk = (CHUNK_BYTES / Math.max(valueSize, size)) & ~15;
    count -= count % 16;
    for (let done = 0; done < count; done += chunk) {
      const blocks = Math.min(chunk, count - done);
      const valuePart = bytesAt(values, index * 4 + done * valueSize, blocks * valueSize);
      const packedPart = bytesAt(bytes, at + done * size, blocks * size);
      // An array that lives in the arena is used where it is; any other goes through the scratch.
      const valueAt = valueArena ? valuePart.byteOffset : VALUE_SCRATCH;
      const packedAt = packedArena === arena ? packedPart.byteOffset : PACKED_SCRATCH;
      const inputAt = packing ? valueAt : packedAt;
      const outputAt = packing ? packedAt : valueAt;
      const output = packing ? packedPart : valuePart;
      if (inputAt <= PACKED_SCRATCH) arena.bytes.set(packing ? valuePart : packedPart, inputAt);
      run(valueAt, packedAt, blocks);
      if (outputAt <= PACKED_SCRATCH) output.set(bytesAt(arena.bytes, outputAt, output.length));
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
