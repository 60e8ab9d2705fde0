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
  /** The block's texels share no channel, so a row may end part of the way through one. */
  readonly splits?: boolean;
  /** The packed bytes are the values' own. */
  readonly verbatim?: boolean;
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
  /** A WebAssembly module, in base64, that does the same to adjacent blocks, in multiples of 16. */
  readonly simd?: string;
  /** The tables that the module expects in its memory. */
  readonly tables?: readonly (readonly [address: number, table: readonly number[]])[];
  /** For packing, the rules that select this kernel. */
  readonly roundings?: readonly Rounding[];
}

export interface Kernels {
  readonly shape: Shape;
  /** The default comes first. */
  readonly packers: readonly Kernel[];
  readonly unpacker: Kernel;
}

export function choosePacker(
  shape: Shape,
  packers: readonly Kernel[],
  rounding?: Rounding,
): Kernel {
  const packer = packers.find(
    (each) => rounding === undefined || each.roundings?.includes(rounding),
  );
  if (packer) return packer;
  const offered = packers.flatMap((each) => each.roundings).join(" or ") || "omitted";
  throw new RangeError(`${shape.name}: rounding must be ${offered}, got ${rounding}`);
}
