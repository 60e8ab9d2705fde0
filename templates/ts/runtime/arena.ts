import { HEAP_START } from "./memory-map.js";

/** One WebAssembly memory. It never grows, since growing would detach every view of it. */
export interface Arena {
  readonly memory: { readonly buffer: ArrayBuffer };
  /** The tables and the scratch space. */
  readonly bytes: Uint8Array;
  /** What has been set up in it: each format's functions by its module, each table by its address. */
  readonly state: Map<unknown, unknown>;
}

// Declared here so that the module compiles with or without the DOM library.
declare const WebAssembly: { Memory: new (limits: { initial: number }) => Arena["memory"] };

/** By buffer and weakly, so that an arena lives exactly as long as some view of its memory. */
export const arenas = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Arena>();

/** An arena with room for arrays of this size, or null where the host gives none. */
export function createArena(heapBytes: number): Arena | null {
  try {
    const memory = new WebAssembly.Memory({
      initial: Math.ceil((HEAP_START + heapBytes) / 0x10000),
    });
    const arena = { memory, bytes: new Uint8Array(memory.buffer, 0, HEAP_START), state: new Map() };
    arenas.set(memory.buffer, arena);
    return arena;
  } catch {
    return null;
  }
}
