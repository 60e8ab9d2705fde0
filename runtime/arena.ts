import { HEAP_START, STAGE_BYTES } from "./memory-map.js";

/** One WebAssembly memory. It never grows, since growing would detach every view of it. */
export interface Arena {
  readonly memory: { readonly buffer: ArrayBuffer };
  /** Each format's functions by its module, and each table or scratch view by its address. */
  readonly state: Map<unknown, unknown>;
}

// Declared here so that the module compiles with or without the DOM library.
declare const WebAssembly: { Memory: new (limits: { initial: number }) => Arena["memory"] };

/** By buffer and weakly, so that an arena lives exactly as long as some view of its memory. */
const arenas = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Arena>();

/** The arena that an array was allocated in, if any. Reading `buffer` is slow, so it comes last. */
export function arenaOf(array: ArrayBufferView): Arena | undefined {
  return array.byteOffset < HEAP_START ? undefined : arenas.get(array.buffer);
}

/** An arena with room for arrays of this size, or false where the host gives none. */
export function createArena(heapBytes: number): Arena | false {
  try {
    const memory = new WebAssembly.Memory({
      initial: Math.ceil((HEAP_START + heapBytes) / 0x10000),
    });
    const arena = { memory, state: new Map() };
    arenas.set(memory.buffer, arena);
    return arena;
  } catch {
    return false;
  }
}

let shared: Arena | false | undefined;

/** The arena for ordinary arrays. Its heap holds the values that `convert` has in flight. */
export function sharedArena(): Arena | false {
  return (shared ??= createArena(STAGE_BYTES));
}
