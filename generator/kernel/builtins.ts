import type { Features } from "./dialect.js";
import type { Scalar } from "./syntax.js";

const FLOATS: readonly Scalar[] = ["float"];
const INTEGERS: readonly Scalar[] = ["uint", "int"];
const NUMBERS: readonly Scalar[] = [...INTEGERS, "float"];
const ANY: readonly Scalar[] = [...NUMBERS, "bool"];

/** Its operands have one scalar type. Where a key is absent, the result is like them. */
export interface Builtin {
  readonly operands: number;
  readonly takes: readonly Scalar[];
  readonly gives?: Scalar;
  /** For one that does not work lane by lane: the lanes that it can take, and that it gives. */
  readonly whole?: { readonly takes: readonly number[]; readonly gives?: number };
  /** Without this feature a dialect lacks it, or means something else by it. */
  readonly needs?: keyof Features;
}

const ON_FLOAT: Builtin = { operands: 1, takes: FLOATS };
const TO_WORD: Builtin = {
  ...ON_FLOAT,
  gives: "uint",
  whole: { takes: [2], gives: 1 },
  needs: "packsWords",
};

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>(
  Object.entries({
    // Conversions of the value.
    float: { operands: 1, takes: ANY, gives: "float" },
    uint: { operands: 1, takes: ANY, gives: "uint" },
    int: { operands: 1, takes: ANY, gives: "int" },
    // The same bits under another type.
    asfloat: { operands: 1, takes: NUMBERS, gives: "float" },
    asuint: { operands: 1, takes: NUMBERS, gives: "uint" },
    asint: { operands: 1, takes: NUMBERS, gives: "int" },
    abs: { operands: 1, takes: ["int", "float"] },
    clamp: { operands: 3, takes: NUMBERS },
    exp2: ON_FLOAT,
    floor: ON_FLOAT,
    fract: ON_FLOAT,
    log2: ON_FLOAT,
    max: { operands: 2, takes: NUMBERS },
    min: { operands: 2, takes: NUMBERS },
    pow: { operands: 2, takes: FLOATS },
    // Ties go to even.
    round: ON_FLOAT,
    rsqrt: ON_FLOAT,
    sqrt: ON_FLOAT,
    trunc: ON_FLOAT,
    dot: { operands: 2, takes: FLOATS, whole: { takes: [2, 3, 4], gives: 1 }, needs: "vectors" },
    normalize: { ...ON_FLOAT, whole: { takes: [2, 3, 4] }, needs: "vectors" },
    saturate: { ...ON_FLOAT, needs: "saturatesNan" },
    // Toward zero and saturating, with NaN as 0, for the D3DX headers.
    ftou: { ...ON_FLOAT, gives: "uint", needs: "saturatesNan" },
    ftoi: { ...ON_FLOAT, gives: "int", needs: "saturatesNan" },
    scale: { operands: 3, takes: FLOATS, gives: "int", needs: "doubles" },
    fraction: { operands: 2, takes: ["int"], gives: "float", needs: "doubles" },
    // The bits of the float nearest to sqrt(p / q), and to p / sqrt(q).
    root: { operands: 2, takes: ["uint"], needs: "doubles" },
    over_root: { operands: 2, takes: ["uint"], needs: "doubles" },
    f16tof32: { operands: 1, takes: ["uint"], gives: "float", needs: "convertsHalves" },
    f32tof16: { ...ON_FLOAT, gives: "uint", needs: "convertsHalves" },
    unpack2x16float: {
      operands: 1,
      takes: ["uint"],
      gives: "float",
      whole: { takes: [1], gives: 2 },
      needs: "packsWords",
    },
    pack2x16snorm: TO_WORD,
    pack2x16unorm: TO_WORD,
  } satisfies Record<string, Builtin>),
);

/**
 * What each operator takes. The languages disagree on the rest: on dividing a negative number, on
 * shifting one left, and on negating an unsigned one.
 */
export const BINARY_OPERANDS: Readonly<Record<string, readonly Scalar[]>> = {
  "+": NUMBERS,
  "-": NUMBERS,
  "*": NUMBERS,
  "/": ["uint", "float"],
  "%": ["uint"],
  "<<": ["uint"],
  ">>": INTEGERS,
  "&": INTEGERS,
  "|": INTEGERS,
  "^": INTEGERS,
  "&&": ["bool"],
  "||": ["bool"],
  "==": ANY,
  "!=": ANY,
  "<": NUMBERS,
  "<=": NUMBERS,
  ">": NUMBERS,
  ">=": NUMBERS,
};

export const UNARY_OPERANDS: Readonly<Record<string, readonly Scalar[]>> = {
  "-": ["int", "float"],
  "~": INTEGERS,
  "!": ["bool"],
};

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
