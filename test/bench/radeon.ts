// What a shader costs on AMD's RDNA 2, by Mesa's compiler for it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const DRIVER = "/usr/share/vulkan/icd.d/radeon_icd.x86_64.json";

/** Counts the vector instructions of a GLSL shader that loads one `value`, and stores an expression of it. */
export type VectorCount = (library: string, from: string, to: string, call: string) => number;

export function radeonCounter(folder: string): VectorCount {
  const source = fileURLToPath(new URL("native/radeon.cpp", import.meta.url));
  execFileSync("g++", ["-std=c++17", source, "-lvulkan", "-o", "radeon"], { cwd: folder });
  const env = { ...process.env, VK_ICD_FILENAMES: DRIVER, RADV_FORCE_FAMILY: "navi21" };
  return (library, from, to, call) => {
    const shader = `#version 450
${library}
layout(local_size_x = 64) in;
layout(std430, binding = 0) readonly buffer Source { ${from} source[]; };
layout(std430, binding = 1) writeonly buffer Result { ${to} result[]; };
void main() { ${from} value = source[gl_GlobalInvocationID.x]; result[gl_GlobalInvocationID.x] = ${call}; }`;
    execFileSync("glslangValidator", ["--stdin", "-S", "comp", "-V", "-o", "shader"], {
      cwd: folder,
      input: shader,
    });
    const input = readFileSync(join(folder, "shader"));
    const assembly = execFileSync("./radeon", { cwd: folder, env, input, stdio: "pipe" });
    const instructions = `${assembly}`.match(/^\s*v_/gm);
    if (!instructions) throw new Error(`Mesa gave no assembly for ${call}: ${assembly}`);
    return instructions.length;
  };
}
