import type { Scalar } from "./syntax.js";

/** Where a key is absent, the result or the operands are like the first operand that has a type. */
interface Builtin {
  /** What the operands are, where they can be only one thing. */
  readonly takes?: Scalar;
  readonly gives?: Scalar;
  readonly lanes?: number;
}

const ON_FLOATS: Builtin = { takes: "float" };
const TO_WORD: Builtin = { takes: "float", gives: "uint", lanes: 1 };

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>(
  Object.entries({
    // Conversions of the value.
    float: { gives: "float" },
    uint: { gives: "uint" },
    int: { gives: "int" },
    // The same bits under another type.
    asfloat: { gives: "float" },
    asuint: { gives: "uint" },
    asint: { gives: "int" },
    // Toward zero and saturating, with NaN as 0, for the D3DX headers.
    ftou: { takes: "float", gives: "uint" },
    ftoi: { takes: "float", gives: "int" },
    abs: {},
    clamp: {},
    max: {},
    min: {},
    dot: { takes: "float", lanes: 1 },
    normalize: ON_FLOATS,
    pow: ON_FLOATS,
    round: ON_FLOATS,
    sqrt: ON_FLOATS,
    trunc: ON_FLOATS,
    // A template uses these only under the feature that a dialect has them by.
    saturate: ON_FLOATS,
    scale: { takes: "float", gives: "int" },
    fraction: { takes: "int", gives: "float" },
    f16tof32: { takes: "uint", gives: "float" },
    f32tof16: { takes: "float", gives: "uint" },
    unpack2x16float: { takes: "uint", gives: "float", lanes: 2 },
    pack2x16snorm: TO_WORD,
    pack2x16unorm: TO_WORD,
  } satisfies Record<string, Builtin>),
);

export function isConversion(name: string): boolean {
  return name === "float" || name === "uint" || name === "int";
}

export function isBitcast(name: string): boolean {
  return name === "asfloat" || name === "asuint" || name === "asint";
}

export function isShift(operator: string): boolean {
  return operator === "<<" || operator === ">>";
}

export function isComparison(operator: string): boolean {
  return ["==", "!=", "<", "<=", ">", ">="].includes(operator);
}
