import type { Rounding, ValueArray } from "../types.js";

/** What the bulk functions need to know of a format. */
export interface Shape {
  readonly name: string;
  readonly array: Float32ArrayConstructor | Uint32ArrayConstructor | Int32ArrayConstructor;
  /** The letters of "rgba" that it has. */
  readonly slots: string;
  /** The size of a block: one texel, or the several that share their bytes. */
  readonly bytes: number;
  readonly texels: number;
  /** How many values a block unpacks to. */
  readonly values: number;
  /** For each byte of a block, its place in the big-endian form. Absent where that is the same. */
  readonly bigEndian?: readonly number[];
  /** Its values end at 1 or near it. */
  readonly normalized?: boolean;
}

/** A WebAssembly module, which is compiled on first use. */
export interface SimdModule {
  readonly base64: string;
}

/** One WebAssembly function, which turns a run of items at one address into a run at another. */
export interface Step {
  readonly simd: SimdModule;
  readonly entry: string;
  /** How many texels an item holds, and how far apart in bytes the items that it writes lie. */
  readonly texels: number;
  readonly bytes: number;
  /** What it expects to find in memory, by address. */
  readonly tables?: readonly (readonly [address: number, words: ArrayLike<number>])[] | undefined;
  /** Words that it is given the address of. */
  readonly settings?: ArrayLike<number>;
}

/** One direction of a format's bulk conversion. */
export interface Kernel {
  /** Converts `count` blocks between `values` from `i` and `view` from byte `at`. */
  loop(
    values: ValueArray,
    i: number,
    view: DataView,
    at: number,
    stride: number,
    count: number,
  ): void;
  /** Does the same for adjacent blocks. It has no steps if the bytes are the values' own. */
  readonly fast?: readonly Step[];
  /** For packing, the rules that select this kernel. */
  readonly roundings?: readonly Rounding[];
}

export interface Kernels {
  readonly shape: Shape;
  /** The default comes first. */
  readonly packers: readonly Kernel[];
  readonly unpacker: Kernel;
}

/** The packed side of a conversion, and the kernel that writes or reads it. */
export interface Port {
  readonly shape: Shape;
  readonly kernel: Kernel;
  readonly packing: boolean;
  readonly bytes: Uint8Array;
  readonly stride: number;
  /** The place of each of a block's bytes, where they are not in the usual order. */
  readonly order: readonly number[] | undefined;
}
