import type { TableSlotsData } from "./codec.js";

/** The body of a kernel's loop. */
export interface Pass {
  /** Its template. */
  readonly pass: string;
  readonly flat: boolean;
  /** It notes in `$doubt` the results that it cannot be sure of. */
  readonly doubts: boolean;
  /** The bytes that it takes on each side. */
  readonly valueStep: number;
  readonly packedStep: number;
}

/** One exported function. The data of its pass lies beside this. */
export interface WatKernel extends Pass {
  readonly entry: string;
  readonly title: string;
  readonly packing: boolean;
  /** Of one block's values. */
  readonly valueBytes: number;
  /** What its caller has to put in place. */
  readonly tables: TableSlotsData;
}

export interface WatModuleData {
  readonly kernels: readonly WatKernel[];
}
