// Programs as compute shaders.
import type { Pass, Program } from "./backend.js";

export const GROUP_SIZE = 64;

/** A compute shader with an entry point `main`, one buffer to read and one to write. */
export interface Job {
  readonly source: string;
  readonly input: Uint32Array;
  readonly outputWords: number;
  readonly groups: number;
}

/** A shader around statements that use `i`, `source(index)` and the `result` buffer. */
export const FRAMES = {
  wgsl: (library: string, body: string): string => `${library}
@group(0) @binding(0) var<storage, read> inputs: array<u32>;
@group(0) @binding(1) var<storage, read_write> result: array<u32>;
fn source(index: u32) -> u32 { return inputs[index]; }
@compute @workgroup_size(${GROUP_SIZE})
fn main(@builtin(global_invocation_id) id: vec3u) {
  let i = id.x;
${body}
}
`,
  hlsl: (library: string, body: string): string => `${library}
StructuredBuffer<uint> inputs : register(t0);
RWStructuredBuffer<uint> result : register(u0);
uint source(uint index) { return inputs[index]; }
[numthreads(${GROUP_SIZE}, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
  uint i = id.x;
${body}
}
`,
};

export function jobOf(language: keyof typeof FRAMES, { library, passes, input }: Program): Job {
  let outputWords = 0;
  const body = passes.map(({ threads, statements, words }) => {
    const stores = words.map(
      (word, index) => `result[${outputWords + index}u + i * ${words.length}u] = ${word};`,
    );
    outputWords += threads * words.length;
    return `  if (i < ${threads}u) { ${[...statements, ...stores].join(" ")} }`;
  });
  const groups = Math.ceil(Math.max(...passes.map(({ threads }) => threads)) / GROUP_SIZE);
  return { source: FRAMES[language](library, body.join("\n")), input, outputWords, groups };
}

/** A job's output, cut into that of each pass. */
export function outputsOf(passes: readonly Pass[], output: Uint32Array): Uint32Array[] {
  let at = 0;
  return passes.map(({ threads, words }) => output.slice(at, (at += threads * words.length)));
}
