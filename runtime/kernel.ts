import type { Rounding, ValueArray } from "./types.js";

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
  /** The block's texels share no channel, so a row may end part of the way through one. */
  readonly splits?: boolean;
}

/** The packed side of a conversion, and the kernel that writes or reads it. */
export interface Port {
  readonly shape: Shape;
  readonly kernel: Kernel;
  readonly packing: boolean;
  readonly bytes: Uint8Array;
  readonly stride: number;
  /** The fast path for blocks that are not adjacent. A format's own functions omit it, to bundle small. */
  readonly spaced?: FastPath;
}

/** Converts as many of `count` blocks as it can, and returns how many that was. */
export type FastPath = (
  port: Port,
  at: number,
  values: ValueArray,
  index: number,
  count: number,
) => number;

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
  /** For adjacent blocks. */
  readonly fast?: FastPath;
  /** For packing, the rules that select this kernel. */
  readonly roundings?: readonly Rounding[];
}

export interface Kernels {
  readonly shape: Shape;
  /** The default comes first. */
  readonly packers: readonly Kernel[];
  readonly unpacker: Kernel;
}
