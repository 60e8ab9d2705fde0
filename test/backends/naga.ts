// The shader translator of wgpu, Bevy and Firefox.
import type * as Naga from "naga-wasm";
import { anyMissing, once, type Compiler, type Runner } from "./backend.js";
import { chromium } from "./chromium.js";
import { jobOf } from "./compute.js";
import { wgslFragment } from "./fragment.js";
import { packageRemedy } from "./versions.js";
import { draw } from "./webgl.js";

const load = once(() => import("naga-wasm"));

/** Parses and validates, and throws naga's own account of any error. */
async function translate<T>(
  source: string,
  write: (naga: typeof Naga, ...parsed: [Naga.Module, Naga.ModuleInfo]) => T,
): Promise<T> {
  const library = await load();
  try {
    const module = library.parseWgsl(source);
    const info = library.validate(module);
    const result = write(library, module, info);
    info.free();
    module.free();
    return result;
  } catch (cause) {
    throw cause instanceof library.NagaError ? new Error(cause.formatted, { cause }) : cause;
  }
}

export const naga: Compiler = {
  name: "WGSL through naga to SPIR-V, MSL, HLSL and GLSL",
  language: "wgsl",
  inNode: true,
  missing: async () => packageRemedy("naga-wasm"),
  diagnose: (program) =>
    translate(
      jobOf("wgsl", program).source,
      ({ writeGlsl, writeHlsl, writeMsl, writeSpirv }, module, info) => [
        writeSpirv(module, info),
        writeMsl(module, info, { langVersion: [2, 0] }),
        writeHlsl(module, info),
        writeGlsl(module, info, { version: "310 es", stage: "compute", entryPoint: "main" }),
      ],
    ).then(
      (outputs) =>
        outputs.every(({ length }) => length > 0) ? [] : ["a translation came out empty"],
      (error: Error) => [error.message],
    ),
};

/** The way that wgpu and Bevy take to WebGL 2. */
export const nagaWebgl: Runner = {
  name: "WGSL through naga in WebGL 2",
  language: "wgsl",
  missing: () => anyMissing(naga, chromium),
  async run(program) {
    const source = await translate(wgslFragment(program), ({ writeGlsl }, module, info) =>
      writeGlsl(module, info, { version: "300 es", stage: "fragment", entryPoint: "main" }),
    );
    return draw(source, program);
  },
};
