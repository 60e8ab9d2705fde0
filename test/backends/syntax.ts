import type { FieldKind as Kind } from "../oracle/record.js";
import type { ShaderLanguage } from "./backend.js";

/** The few spellings that test shaders need. Every value enters and leaves as unsigned words. */
export interface Syntax {
  readonly extension: string;
  type(kind: Kind, lanes: number): string;
  /** What makes a vector, if its type does not. */
  construct?(kind: Kind, lanes: number): string;
  /** An array result is a last argument. */
  readonly fillsArrays?: boolean;
  fromWord(kind: Kind, word: string): string;
  toWord(kind: Kind, value: string): string;
  /** Declares a variable with no value yet, which with a `length` is an array. */
  declare(type: string, name: string, length?: number): string;
  /** Declares a variable. */
  local(type: string, name: string, value: string): string;
  /** Declares an array variable. */
  array(type: string, name: string, items: readonly string[]): string;
}

const wgsl: Syntax = {
  extension: "wgsl",
  type: (kind, lanes) => {
    if (kind === "bool") return lanes === 1 ? kind : `vec${lanes}<bool>`;
    const letter = { float: "f", uint: "u", sint: "i" }[kind];
    return lanes === 1 ? `${letter}32` : `vec${lanes}${letter}`;
  },
  fromWord: (kind, word) =>
    kind === "bool" ? `bool(${word})` : `bitcast<${wgsl.type(kind, 1)}>(${word})`,
  toWord: (kind, value) => `${kind === "bool" ? "u32" : "bitcast<u32>"}(${value})`,
  declare: (type, name, length) => `var ${name}: ${length ? `array<${type}, ${length}>` : type};`,
  local: (type, name, value) => `var ${name}: ${type} = ${value};`,
  array: (type, name, items) =>
    `let ${name} = array<${type}, ${items.length}>(${items.join(", ")});`,
};

const hlsl: Syntax = {
  extension: "hlsli",
  type: (kind, lanes) => (kind === "sint" ? "int" : kind) + (lanes === 1 ? "" : lanes),
  fromWord: (kind, word) =>
    kind === "bool" ? `(${word} != 0u)` : `as${hlsl.type(kind, 1)}(${word})`,
  toWord: (kind, value) => `${kind === "bool" ? "uint" : "asuint"}(${value})`,
  declare: (type, name, length) => `${type} ${name}${length ? `[${length}]` : ""};`,
  local: (type, name, value) => `${type} ${name} = ${value};`,
  array: (type, name, items) => `${type} ${name}[${items.length}] = { ${items.join(", ")} };`,
};

const glsl: Syntax = {
  extension: "glsl",
  type: (kind, lanes) =>
    lanes === 1
      ? hlsl.type(kind, 1)
      : `${{ float: "", uint: "u", sint: "i", bool: "b" }[kind]}vec${lanes}`,
  fromWord: (kind, word) => `${kind === "float" ? "uintBitsToFloat" : glsl.type(kind, 1)}(${word})`,
  toWord: (kind, value) => `${kind === "float" ? "floatBitsToUint" : "uint"}(${value})`,
  declare: hlsl.declare,
  local: hlsl.local,
  array: (type, name, items) =>
    `${type} ${name}[${items.length}] = ${type}[](${items.join(", ")});`,
};

const c: Syntax = {
  extension: "h",
  type: (kind, lanes) =>
    lanes > 1
      ? `VECTOR(${hlsl.type(kind, lanes)})`
      : kind.endsWith("int")
        ? `${hlsl.type(kind, 1)}32_t`
        : kind,
  construct: (kind, lanes) => `VECTOR(${hlsl.type(kind, lanes)}_of)`,
  fromWord: (kind, word) =>
    kind === "float" ? `float_of(${word})` : `(${c.type(kind, 1)})(${word})`,
  toWord: (kind, value) => (kind === "float" ? `word_of(${value})` : `(uint32_t)(${value})`),
  declare: hlsl.declare,
  local: hlsl.local,
  array: hlsl.array,
  fillsArrays: true,
};

export const SYNTAX: Readonly<Record<ShaderLanguage, Syntax>> = { wgsl, hlsl, glsl, c };

export const LANGUAGES = Object.keys(SYNTAX) as ShaderLanguage[];

export const GPU_LANGUAGES: readonly ShaderLanguage[] = LANGUAGES.filter(
  (language) => language !== "c",
);

export function vector(syntax: Syntax, kind: Kind, items: readonly string[]): string {
  return items.length === 1
    ? items[0]
    : `${(syntax.construct ?? syntax.type)(kind, items.length)}(${items.join(", ")})`;
}

/** A scalar, a vector, or past four an array. */
export interface Shape {
  readonly kind: Kind;
  readonly length: number;
}

export function partsOf({ length }: Shape, name: string): string[] {
  return Array.from({ length }, (_, place) =>
    length > 4 ? `${name}[${place}]` : length > 1 ? `${name}.${"xyzw"[place]}` : name,
  );
}

/** Each lane of a variable, as a word. */
export function laneWords(syntax: Syntax, kind: Kind, name: string, length: number): string[] {
  return partsOf({ kind, length }, name).map((part) => syntax.toWord(kind, part));
}
