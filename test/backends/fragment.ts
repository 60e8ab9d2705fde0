// Programs as fragment shaders, for WebGL 2, which has no compute stage. Each pixel gives four words.
import type { Pass, Program } from "./backend.js";
import { SYNTAX, vector, type Syntax } from "./syntax.js";

/** Of the input texture and of the target. SwiftShader's 8,192 rows must hold more than 2^24 words. */
export const WIDTH = 4096;

const pixelsOf = ({ words }: Pass): number => Math.ceil(words.length / 4);

export function pixelCount(passes: readonly Pass[]): number {
  return passes.reduce((total, pass) => total + pass.threads * pixelsOf(pass), 0);
}

/** A thread with more than four words runs once for each of its pixels. */
function bodyOf(syntax: Syntax, passes: readonly Pass[]): string {
  const uint = syntax.type("uint", 1);
  let end = 0;
  const branches = passes.map((pass) => {
    const [start, pixels] = [end, pixelsOf(pass)];
    end += pass.threads * pixels;
    const picks = Array.from({ length: pixels }, (_, part) => {
      const words = [0, 1, 2, 3].map((lane) => pass.words[part * 4 + lane] ?? "0u");
      return `if (pixel % ${pixels}u == ${(start + part) % pixels}u) { result = ${vector(syntax, "uint", words)}; }`;
    });
    const statements = [
      syntax.local(uint, "i", `(pixel - ${start}u) / ${pixels}u`),
      ...pass.statements,
      ...picks,
    ];
    return `  if (pixel >= ${start}u && pixel < ${end}u) { ${statements.join(" ")} }`;
  });
  return branches.join("\n");
}

export function wgslFragment({ library, passes }: Program): string {
  return `${library}
@group(0) @binding(0) var inputs: texture_2d<u32>;
fn source(index: u32) -> u32 { return textureLoad(inputs, vec2u(index % ${WIDTH}u, index / ${WIDTH}u), 0).x; }
@fragment fn main(@builtin(position) place: vec4f) -> @location(0) vec4u {
  let pixel = u32(place.y) * ${WIDTH}u + u32(place.x);
  var result = vec4u(0);
${bodyOf(SYNTAX.wgsl, passes)}
  return result;
}
`;
}

/** The library meets the worst defaults: integers of the lowest precision, and floats of none. */
export function glslFragment({ library, passes }: Program, version: string = "300 es"): string {
  const binding = ["450", "310 es"].includes(version) ? "layout(binding = 0) " : "";
  return `#version ${version}
${version.endsWith("es") ? "precision lowp int;" : ""}
${library}
precision highp int;
precision highp float;
${binding}uniform highp usampler2D inputs;
layout(location = 0) out uvec4 result;
uint source(uint index) { return texelFetch(inputs, ivec2(index % ${WIDTH}u, index / ${WIDTH}u), 0).x; }
void main() {
  uint pixel = uint(gl_FragCoord.y) * ${WIDTH}u + uint(gl_FragCoord.x);
  result = uvec4(0u);
${bodyOf(SYNTAX.glsl, passes)}
}
`;
}

/** The target's words, cut into those of each pass. */
export function outputsOf(passes: readonly Pass[], target: Uint32Array): Uint32Array[] {
  let at = 0;
  return passes.map((pass) => {
    const [width, stride] = [pass.words.length, pixelsOf(pass) * 4];
    const output = new Uint32Array(pass.threads * width);
    for (let thread = 0; thread < pass.threads; thread++, at += stride) {
      for (let word = 0; word < width; word++) output[thread * width + word] = target[at + word];
    }
    return output;
  });
}
