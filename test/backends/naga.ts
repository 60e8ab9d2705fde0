import { once, type Compiler } from "./backend.js";

const load = once(() => import("naga-wasm").catch(() => undefined));

/** The shader translator of wgpu, Bevy and Firefox. */
export const naga: Compiler = {
  name: "WGSL through naga to SPIR-V, MSL, HLSL and GLSL",
  missing: async () =>
    (await load()) ? undefined : "run: npm install --save-dev naga-wasm@30.1.0",
  async diagnose(source) {
    const { NagaError, parseWgsl, validate, writeGlsl, writeHlsl, writeMsl, writeSpirv } =
      (await load())!;
    try {
      const module = parseWgsl(source);
      const info = validate(module);
      const outputs = [
        writeSpirv(module, info),
        writeMsl(module, info, { langVersion: [2, 0] }),
        writeHlsl(module, info),
        writeGlsl(module, info, { version: "310 es", stage: "compute", entryPoint: "main" }),
      ];
      info.free();
      module.free();
      return outputs.every(({ length }) => length > 0) ? [] : ["a translation came out empty"];
    } catch (error) {
      if (error instanceof NagaError) return [error.formatted];
      throw error;
    }
  },
};
