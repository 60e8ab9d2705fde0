import type { Kind } from "../oracle/channel.js";
import type { ShaderLanguage } from "./backend.js";

/** The few spellings that test shaders need. Every value enters and leaves as unsigned words. */
export interface Syntax {
  readonly extension: string;
  type(kind: Kind, lanes: number): string;
  fromWord(kind: Kind, word: string): string;
  toWord(kind: Kind, value: string): string;
  /** Declares a variable. */
  local(type: string, name: string, value: string): string;
  /** Declares an array variable. */
  array(type: string, name: string, items: readonly string[]): string;
}

const wgsl: Syntax = {
  extension: "wgsl",
  type: (kind, lanes) => {
    const letter = { float: "f", uint: "u", sint: "i" }[kind];
    return lanes === 1 ? `${letter}32` : `vec${lanes}${letter}`;
  },
  fromWord: (kind, word) => `bitcast<${wgsl.type(kind, 1)}>(${word})`,
  toWord: (_, value) => `bitcast<u32>(${value})`,
  local: (type, name, value) => `var ${name}: ${type} = ${value};`,
  array: (type, name, items) =>
    `let ${name} = array<${type}, ${items.length}>(${items.join(", ")});`,
};

const hlsl: Syntax = {
  extension: "hlsli",
  type: (kind, lanes) => (kind === "sint" ? "int" : kind) + (lanes === 1 ? "" : lanes),
  fromWord: (kind, word) => `as${hlsl.type(kind, 1)}(${word})`,
  toWord: (_, value) => `asuint(${value})`,
  local: (type, name, value) => `${type} ${name} = ${value};`,
  array: (type, name, items) => `${type} ${name}[${items.length}] = { ${items.join(", ")} };`,
};

const glsl: Syntax = {
  extension: "glsl",
  type: (kind, lanes) =>
    lanes === 1 ? hlsl.type(kind, 1) : `${{ float: "", uint: "u", sint: "i" }[kind]}vec${lanes}`,
  fromWord: (kind, word) => `${kind === "float" ? "uintBitsToFloat" : glsl.type(kind, 1)}(${word})`,
  toWord: (kind, value) => `${kind === "float" ? "floatBitsToUint" : "uint"}(${value})`,
  local: hlsl.local,
  array: (type, name, items) =>
    `${type} ${name}[${items.length}] = ${type}[](${items.join(", ")});`,
};

export const SYNTAX: Readonly<Record<ShaderLanguage, Syntax>> = { wgsl, hlsl, glsl };

export const LANGUAGES = Object.keys(SYNTAX) as ShaderLanguage[];

export function vector(syntax: Syntax, kind: Kind, items: readonly string[]): string {
  return items.length === 1 ? items[0] : `${syntax.type(kind, items.length)}(${items.join(", ")})`;
}

/** Each lane of a variable, as a word. */
export function laneWords(syntax: Syntax, kind: Kind, name: string, lanes: number): string[] {
  return [..."xyzw".slice(0, lanes)].map((lane) =>
    syntax.toWord(kind, lanes === 1 ? name : `${name}.${lane}`),
  );
}
