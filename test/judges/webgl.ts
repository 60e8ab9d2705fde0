import { chromium } from "../backends/chromium.js";
import { glslFragment } from "../backends/fragment.js";
import { laneWords, SYNTAX } from "../backends/syntax.js";
import { draw } from "../backends/webgl.js";
import { HEIGHT, TEXELS, WIDTH, type Judge } from "./judge.js";

/** How WebGL 2 takes the formats that it has and WebGPU lacks: format, type and view. */
const UPLOADS: Readonly<Record<string, readonly string[]>> = {
  GL_RGB8: ["RGB", "UNSIGNED_BYTE", "Uint8Array"],
  GL_SRGB8: ["RGB", "UNSIGNED_BYTE", "Uint8Array"],
  GL_RGB8_SNORM: ["RGB", "BYTE", "Int8Array"],
  GL_RGB8UI: ["RGB_INTEGER", "UNSIGNED_BYTE", "Uint8Array"],
  GL_RGB8I: ["RGB_INTEGER", "BYTE", "Int8Array"],
  GL_RGB16UI: ["RGB_INTEGER", "UNSIGNED_SHORT", "Uint16Array"],
  GL_RGB16I: ["RGB_INTEGER", "SHORT", "Int16Array"],
  GL_RGB16F: ["RGB", "HALF_FLOAT", "Uint16Array"],
  GL_RGB565: ["RGB", "UNSIGNED_SHORT_5_6_5", "Uint16Array"],
  GL_RGB5_A1: ["RGBA", "UNSIGNED_SHORT_5_5_5_1", "Uint16Array"],
  GL_RGBA4: ["RGBA", "UNSIGNED_SHORT_4_4_4_4", "Uint16Array"],
  GL_DEPTH24_STENCIL8: ["DEPTH_STENCIL", "UNSIGNED_INT_24_8", "Uint32Array"],
};

export const webglJudge: Judge = {
  name: "WebGL 2",
  missing: chromium.missing,
  async load({ gl = "", glNumber, kind }, bytes) {
    if (!UPLOADS[gl]) return undefined;
    const { glsl } = SYNTAX;
    const fetch = `texelFetch(image, ivec2(i % ${WIDTH}u, i / ${WIDTH}u), 0)`;
    const program = {
      library: `uniform highp ${glsl.type(kind, 4).replace("vec4", "sampler2D")} image;`,
      passes: [
        {
          threads: TEXELS,
          statements: [glsl.local(glsl.type(kind, 4), "texel", fetch)],
          words: laneWords(glsl, kind, "texel", 4),
        },
      ],
      input: new Uint32Array(bytes.slice().buffer),
    };
    const [format, type, view] = UPLOADS[gl];
    const image = { internalFormat: glNumber!, width: WIDTH, height: HEIGHT, format, type, view };
    return (await draw(glslFragment(program), program, image))[0];
  },
  draw: async () => undefined,
};
