import type { FieldKind as Kind } from "../oracle/record.js";
import type { ShaderLanguage } from "./backend.js";

/** The few spellings that test shaders need. Every value enters and leaves as unsigned words. */
export interface Syntax {
  readonly extension: string;
  type(kind: Kind, lanes: number): string;
  /** What makes a vector, if its type does not. */
  construct?(kind: Kind, lanes: number): string;
  /** It runs on a CPU: it has array functions, and is exact at any precision. */
  readonly isNative?: boolean;
  /** A vector is an array. */
  readonly indexesLanes?: boolean;
  /** A field's name in a struct, if that is not the spec's. */
  member?(name: string): string;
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
  isNative: true,
};

const rust: Syntax = {
  extension: "rs",
  type: (kind, lanes) => (lanes === 1 ? wgsl.type(kind, 1) : `[${wgsl.type(kind, 1)}; ${lanes}]`),
  fromWord: (kind, word) =>
    ({
      float: `f32::from_bits(${word})`,
      uint: word,
      sint: `((${word}) as i32)`,
      bool: `((${word}) != 0)`,
    })[kind],
  toWord: (kind, value) => (kind === "float" ? `(${value}).to_bits()` : `((${value}) as u32)`),
  declare: (type, name, length) =>
    `let mut ${name} = ${length ? `[${type}::default(); ${length}]` : `<${type}>::default()`};`,
  local: (type, name, value) => `let mut ${name}: ${type} = ${value};`,
  array: (type, name, items) => `let ${name}: [${type}; ${items.length}] = [${items.join(", ")}];`,
  // Any name can be written raw, and so no list of keywords is needed here.
  member: (name) =>
    `r#${name
      .replace(/([a-z])([A-Z])/g, "$1_$2")
      .replace(/([A-Z\d])([A-Z][a-z])/g, "$1_$2")
      .replace(/([a-z]\d+)([A-Z]{2})/g, "$1_$2")
      .toLowerCase()}`,
  isNative: true,
  indexesLanes: true,
};

export const SYNTAX: Readonly<Record<ShaderLanguage, Syntax>> = { wgsl, hlsl, glsl, c, rust };

export const LANGUAGES = Object.keys(SYNTAX) as ShaderLanguage[];

export const GPU_LANGUAGES: readonly ShaderLanguage[] = LANGUAGES.filter(
  (language) => !SYNTAX[language].isNative,
);

export function vector(syntax: Syntax, kind: Kind, items: readonly string[]): string {
  if (items.length === 1) return items[0];
  return syntax.indexesLanes
    ? `[${items.join(", ")}]`
    : `${(syntax.construct ?? syntax.type)(kind, items.length)}(${items.join(", ")})`;
}

/** A scalar, a vector, or past four an array. */
export interface Shape {
  readonly kind: Kind;
  readonly length: number;
}

export function partsOf(syntax: Syntax, { length }: Shape, name: string): string[] {
  if (length === 1) return [name];
  return Array.from({ length }, (_, place) =>
    length > 4 || syntax.indexesLanes ? `${name}[${place}]` : `${name}.${"xyzw"[place]}`,
  );
}

/** Each lane of a variable, as a word. */
export function laneWords(syntax: Syntax, kind: Kind, name: string, length: number): string[] {
  return partsOf(syntax, { kind, length }, name).map((part) => syntax.toWord(kind, part));
}
