import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { FormatInfo } from "../../generated/ts/index.js";
import { aptRemedy, commands, once } from "../backends/backend.js";
import { SWIFTSHADER_ICD } from "../backends/dawn.js";
import { pipe, wordsOf } from "../backends/files.js";
import { SYNTAX } from "../backends/syntax.js";
import { HEIGHT, TEXELS, wide, WIDTH, type Judge } from "./judge.js";

const DRIVERS = "/usr/share/vulkan/icd.d";
const PACKAGES = "g++ glslang-tools libvulkan-dev mesa-vulkan-drivers";
const UNSUPPORTED = 3;

function lavapipe(): string | undefined {
  const name = existsSync(DRIVERS) && readdirSync(DRIVERS).find((each) => each.startsWith("lvp_"));
  return name ? join(DRIVERS, name) : undefined;
}

/** Mesa's software Vulkan driver, which has far more of Vulkan's formats than WebGPU exposes. */
export function vulkanJudge(folder: string): Judge {
  const build = once(async () => {
    const source = fileURLToPath(new URL("vulkan/main.cpp", import.meta.url));
    await pipe("g++", ["-std=c++17", source, "-lvulkan", "-o", "host"], undefined, folder);
    for (const kind of ["float", "uint", "sint"] as const) {
      const type = SYNTAX.glsl.type(kind, 4);
      const shader = `#version 450
        layout(location = 0) in ${type} value;
        layout(binding = 0) buffer Values { ${type} values[]; };
        void main() { values[gl_VertexIndex] = value; gl_PointSize = 1.0; }`;
      await pipe(
        "glslangValidator",
        ["--stdin", "-S", "vert", "-V", "-o", kind],
        Buffer.from(shader),
        folder,
      );
    }
  });

  async function run(
    input: Uint8Array,
    ...args: (string | number)[]
  ): Promise<Uint8Array | undefined> {
    await build();
    // SwiftShader has a few that lavapipe lacks.
    for (const driver of [lavapipe(), SWIFTSHADER_ICD]) {
      const env = { ...process.env, VK_ICD_FILENAMES: driver, XDG_RUNTIME_DIR: folder };
      const { status, stdout, stderr } = spawnSync("./host", args.map(String), {
        cwd: folder,
        env,
        input,
      });
      if (status === UNSUPPORTED) continue;
      if (status !== 0) throw new Error(`the Vulkan host failed on ${args.join(" ")}: ${stderr}`);
      return new Uint8Array(stdout);
    }
    return undefined;
  }

  // Depth and stencil can be blitted only to their own format, and 4:2:2 formats not at all.
  const numberOf = ({ vulkan = "", vulkanNumbers }: FormatInfo): number | undefined =>
    /_[DS]\d|_422_/.test(vulkan) ? undefined : vulkanNumbers?.[0];

  async function blit(
    from: FormatInfo,
    bytes: Uint8Array,
    to: FormatInfo,
  ): Promise<Uint8Array | undefined> {
    const [source, target] = [numberOf(from), numberOf(to)];
    if (source === undefined || target === undefined) return undefined;
    return run(bytes, "blit", source, target, WIDTH, HEIGHT, to.bytesPerBlock);
  }

  const tools = commands("Vulkan on lavapipe", ["g++", "glslangValidator"], PACKAGES);
  return {
    name: tools.name,
    missing: async () =>
      lavapipe() && existsSync("/usr/include/vulkan") ? tools.missing() : aptRemedy(PACKAGES),
    async load(format, bytes) {
      const output = await blit(format, bytes, wide(format));
      return output && wordsOf(output);
    },
    async draw(from, vertices, to) {
      if (to !== wide(to)) return blit(from, vertices, to);
      const format = numberOf(from);
      return format === undefined
        ? undefined
        : run(vertices, "fetch", format, TEXELS, vertices.length / TEXELS, from.kind);
    },
  };
}
