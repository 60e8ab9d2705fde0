import type { SimdModule, Step } from "../core/kernel.js";
import type { Block, Layout } from "../core/layout.js";
import type { ValueArray } from "../types.js";

export type Column = ValueArray | Uint8Array;

/** A field's range, or one for each chunk. Its components are interleaved, as in a column. */
export interface Ends {
  readonly min: ArrayLike<number> | number;
  readonly max: ArrayLike<number> | number;
}

/** Of a field whose range is given at run time. */
export interface RangeKernel {
  /** Of its part of the record's `terms`. */
  readonly start: number;
  /** For each component, from its lowest code to its highest. */
  readonly steps: readonly number[];
  readonly signed: boolean;
}

/** One field of a record. Its functions work on the record's `words`, and on one value of a column. */
export interface FieldKernel {
  readonly name: string;
  /** Of its column. Only flags have a Uint8Array. */
  readonly array:
    | Float32ArrayConstructor
    | Uint32ArrayConstructor
    | Int32ArrayConstructor
    | Uint8ArrayConstructor;
  readonly length: number;
  /** Its values end at 1 or near it. */
  readonly normalized?: boolean;
  readonly range?: RangeKernel;
  store(values: Column, i: number, floatWords: Int32Array): void;
  load(values: Column, i: number, floatWords: Int32Array): void;
  readonly packTables?: Step["tables"];
  readonly unpackTables?: Step["tables"];
}

export interface RecordKernels extends Block {
  readonly words: Int32Array;
  /** What each word is before any field is packed into it. Default: 0. */
  readonly fill?: readonly number[];
  /** What the functions of its run-time ranges read, if it has any. */
  readonly terms?: Float64Array;
  /** Has `split`, `join`, and `pack_` and `unpack_` for each field. Without it, the plain loop runs. */
  readonly simd: SimdModule | undefined;
  readonly fields: readonly FieldKernel[];
}

/** A field, and the array that it is read from or written to. */
export interface Binding {
  readonly field: FieldKernel;
  readonly column: ArrayLike<number>;
  /** If the field takes them: its ends, for each `chunk` records. */
  readonly ranges?: { readonly ends: Ends; readonly chunk: number } | undefined;
}

/** A checked call of a record's array function. */
export interface RecordRun {
  readonly kernels: RecordKernels;
  readonly packing: boolean;
  readonly bindings: readonly Binding[];
  /** Packing leaves the bits of the other fields, and the unused ones, as they are. */
  readonly partial: boolean;
  readonly bytes: Uint8Array;
  readonly layout: Layout;
  /** The records to convert, counted through all the rows as the columns have them. */
  readonly first: number;
  readonly count: number;
}
