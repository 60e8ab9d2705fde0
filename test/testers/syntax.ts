import type { Kind } from "../oracle/channel.js";
import type { ShaderLanguage } from "../backends/backend.js";

/** The few spellings that test shaders need. Every value enters and leaves as unsigned words. */
export interface Syntax {
  type(kind: Kind, lanes: number): string;
  fromWord(kind: Kind, word: string): string;
  toWord(value: string): string;
  /** Declares a variable. */
  local(type: string, name: string, value: string): string;
  /** Declares an array variable. */
  array(type: string, name: string, items: readonly string[]): string;
  /** A compute shader in which `body` runs for each `i` below `threads`, with `source` and `result` buffers. */
  program(library: string, threads: number, body: readonly string[]): string;
}

export const GROUP_SIZE = 64;

const wgsl: Syntax = {
  type: (kind, lanes) => {
    const letter = { float: "f", uint: "u", sint: "i" }[kind];
    return lanes === 1 ? `${letter}32` : `vec${lanes}${letter}`;
  },
  fromWord: (kind, word) => `bitcast<${wgsl.type(kind, 1)}>(${word})`,
  toWord: (value) => `bitcast<u32>(${value})`,
  local: (type, name, value) => `var ${name}: ${type} = ${value};`,
  array: (type, name, items) =>
    `let ${name} = array<${type}, ${items.length}>(${items.join(", ")});`,
  program: (library, threads, body) => `${library}
@group(0) @binding(0) var<storage, read> source: array<u32>;
@group(0) @binding(1) var<storage, read_write> result: array<u32>;
@compute @workgroup_size(${GROUP_SIZE})
fn main(@builtin(global_invocation_id) id: vec3u) {
  let i = id.x;
  if (i >= ${threads}u) { return; }
  ${body.join("\n  ")}
}
`,
};

const hlsl: Syntax = {
  type: (kind, lanes) => (kind === "sint" ? "int" : kind) + (lanes === 1 ? "" : lanes),
  fromWord: (kind, word) => `as${hlsl.type(kind, 1)}(${word})`,
  toWord: (value) => `asuint(${value})`,
  local: (type, name, value) => `${type} ${name} = ${value};`,
  array: (type, name, items) => `${type} ${name}[${items.length}] = { ${items.join(", ")} };`,
  program: (library, threads, body) => `${library}
StructuredBuffer<uint> source : register(t0);
RWStructuredBuffer<uint> result : register(u0);
[numthreads(${GROUP_SIZE}, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
  uint i = id.x;
  if (i >= ${threads}u) return;
  ${body.join("\n  ")}
}
`,
};

export const SYNTAX: Readonly<Record<ShaderLanguage, Syntax>> = { wgsl, hlsl };

export function vector(syntax: Syntax, kind: Kind, items: readonly string[]): string {
  return items.length === 1 ? items[0] : `${syntax.type(kind, items.length)}(${items.join(", ")})`;
}

/** Each lane of a variable, as a word. */
export function laneWords(syntax: Syntax, name: string, lanes: number): string[] {
  return [..."xyzw".slice(0, lanes)].map((lane) =>
    syntax.toWord(lanes === 1 ? name : `${name}.${lane}`),
  );
}
