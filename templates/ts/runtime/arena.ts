import type { Kernel } from "./kernel.js";
import { HEAP_START } from "./memory-map.js";

export type Run = (values: number, packed: number, blocks: number) => void;

// Declared here so that the module compiles with or without the DOM library.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { run: Run } };
};

/** One WebAssembly memory. It never grows, since growing would detach every view of it. */
export interface Arena {
  readonly memory: object;
  readonly buffer: ArrayBuffer;
  readonly bytes: Uint8Array;
  readonly runs: Map<Kernel, Run>;
  /** Which table each address holds now. */
  readonly tables: Map<number, readonly number[]>;
}

/** By buffer and weakly, so that an arena lives exactly as long as some view of its memory. */
export const arenas = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Arena>();

/** Null records a refusal, so that a host is asked only once. */
const modules = /* @__PURE__ */ new WeakMap<Kernel, object | null>();

/** An arena with room for arrays of this size, or null where the host gives none. */
export function createArena(heapBytes: number): Arena | null {
  try {
    const pages = Math.ceil((HEAP_START + heapBytes) / 0x10000);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { buffer } = memory;
    const bytes = new Uint8Array(buffer, 0, HEAP_START);
    const arena: Arena = { memory, buffer, bytes, runs: new Map(), tables: new Map() };
    arenas.set(buffer, arena);
    return arena;
  } catch {
    return null;
  }
}

function compile(kernel: Kernel): object | null {
  if (!modules.has(kernel)) {
    try {
      const binary = Uint8Array.from(atob(kernel.simd!), (char) => char.charCodeAt(0));
      modules.set(kernel, new WebAssembly.Module(binary));
    } catch {
      // No SIMD, or a content security policy: the plain loop gives the same bits.
      modules.set(kernel, null);
    }
  }
  return modules.get(kernel)!;
}

/** The kernel's SIMD function, bound to this arena with its tables in place. */
export function start(arena: Arena, kernel: Kernel): Run | undefined {
  let run = arena.runs.get(kernel);
  if (!run) {
    const module = compile(kernel);
    if (!module) return undefined;
    run = new WebAssembly.Instance(module, { env: { memory: arena.memory } }).exports.run;
    arena.runs.set(kernel, run);
  }
  kernel.tables?.forEach(([address, table]) => {
    if (arena.tables.get(address) === table) return;
    new Uint32Array(arena.buffer, address).set(table);
    arena.tables.set(address, table);
  });
  return run;
}
