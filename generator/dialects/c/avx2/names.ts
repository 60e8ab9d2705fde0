import type { Scalar } from "../../../kernel/syntax.js";
import { supportName } from "../../../render/kernel-language.js";
import { SCALARS } from "../dialect.js";

/** A comparison gives a mask of all ones or all zeros. */
export const LANES: Readonly<Record<Scalar, string>> = {
  float: "f32x8",
  uint: "u32x8",
  int: "i32x8",
  bool: "i32x8",
};

/** What the templates of the layer between the kernels and the intrinsics spell things by. */
export interface LayerNames {
  readonly prefix: string;
  readonly f32: string;
  readonly u32: string;
  readonly i32: string;
  /** The macros that declare a function that uses AVX2, and one that is always inlined too. */
  readonly target: string;
  readonly inline: string;
  readonly isSupported: string;
  /** By the type of the kernel language: its C type, its register, and what ends its intrinsics. */
  readonly scalars: Readonly<Record<string, string>>;
  readonly registers: Readonly<Record<string, string>>;
  readonly suffixes: Readonly<Record<string, string>>;
}

export function layerNames(prefix: string): LayerNames {
  return {
    prefix,
    f32: supportName(prefix, LANES.float),
    u32: supportName(prefix, LANES.uint),
    i32: supportName(prefix, LANES.int),
    target: `${prefix}TEXELSMITH_AVX2`,
    inline: `${prefix}TEXELSMITH_X8`,
    isSupported: supportName(prefix, "has_avx2"),
    scalars: SCALARS,
    registers: { float: "__m256", uint: "__m256i", int: "__m256i" },
    suffixes: { float: "ps", uint: "epu32", int: "epi32" },
  };
}

/** The name of a function or a struct for eight at once. As in a private name, its role comes first. */
export function wideName(prefix: string, name: string, role: string = "x8"): string {
  return `${prefix}${role}_${name.slice(prefix.length)}`;
}
