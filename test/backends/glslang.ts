import { commands, type Compiler } from "./backend.js";
import { inTemporaryFolder, pipe } from "./files.js";
import { glslFragment } from "./fragment.js";

/** Khronos's reference compiler's messages for a fragment shader. */
export function glslangMessages(source: string, ...flags: string[]): Promise<string> {
  return inTemporaryFolder((folder) =>
    pipe("glslangValidator", ["--stdin", "-S", "frag", ...flags], Buffer.from(source), folder).then(
      (output) => output.toString().replace(/^stdin\n/, ""),
      (error: Error) => error.message,
    ),
  );
}

export const glslang: Compiler = {
  ...commands(
    "GLSL under glslang, as 3.30 and as Vulkan 4.50",
    ["glslangValidator"],
    "glslang-tools",
  ),
  language: "glsl",
  async diagnose(program) {
    const messages = await Promise.all([
      glslangMessages(glslFragment(program, "330 core")),
      glslangMessages(glslFragment(program, "450"), "-V"),
    ]);
    return messages.filter(Boolean);
  },
};
