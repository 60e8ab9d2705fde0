import type { Rounding } from "../oracle/exact.js";

export type Values = Float32Array | Uint32Array | Int32Array;

export interface Kernel {
  loop(...args: never[]): void;
  readonly simd?: string;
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
    readonly shape: { readonly verbatim?: boolean };
    readonly packers: readonly Kernel[];
    readonly unpacker: Kernel;
  };
}

export const ARRAYS = { float: Float32Array, uint: Uint32Array, sint: Int32Array } as const;

/** Runs `action` as on a host with no WebAssembly. */
export function withoutFastPaths<T>(
  { shape, packers, unpacker }: Module["kernels"],
  action: () => T,
): T {
  const parts = [shape, ...packers, unpacker];
  const saved = parts.map((part) => ({
    simd: (part as Kernel).simd,
    verbatim: (part as typeof shape).verbatim,
  }));
  for (const part of parts) Object.assign(part, { simd: undefined, verbatim: undefined });
  try {
    return action();
  } finally {
    parts.forEach((part, index) => Object.assign(part, saved[index]));
  }
}
