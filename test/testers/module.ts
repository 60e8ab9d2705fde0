import type { Rounding } from "../oracle/exact.js";

export type Values = Float32Array | Uint32Array | Int32Array;

export interface Kernel {
  loop(...args: never[]): void;
  fast?: unknown;
}

/** What a format's generated module exports. */
export interface Module {
  /** The default, then one for each variant. */
  readonly pack: readonly ((...args: never[]) => number | Uint32Array)[];
  readonly unpack: (...args: never[]) => Values;
  readonly packArray: (
    values: ArrayLike<number>,
    options?: { rounding?: Rounding; into?: Uint8Array },
  ) => Uint8Array;
  readonly unpackArray: (bytes: Uint8Array, options?: { into?: never }) => Values;
  readonly kernels: {
    readonly packers: readonly Kernel[];
    readonly unpacker: Kernel;
  };
}

export const ARRAYS = { float: Float32Array, uint: Uint32Array, sint: Int32Array } as const;

/** Runs `action` as on a host with no WebAssembly. */
export function withoutFastPaths<T>({ packers, unpacker }: Module["kernels"], action: () => T): T {
  const kernels = [...packers, unpacker];
  const saved = kernels.map(({ fast }) => fast);
  for (const kernel of kernels) kernel.fast = undefined;
  try {
    return action();
  } finally {
    kernels.forEach((kernel, index) => (kernel.fast = saved[index]));
  }
}
