import { cleanOutput, dispatchSettings, FXC } from "../backends/direct3d.js";
import { request, wine, type Reply } from "../backends/wine.js";
import { FRAMES, GROUP_SIZE } from "../backends/compute.js";
import { laneWords, SYNTAX } from "../backends/syntax.js";
import { HEIGHT, TEXELS, WIDTH, type Judge } from "./judge.js";

const { hlsl } = SYNTAX;
const SIZE = { width: WIDTH, height: HEIGHT };

function outputOf(reply: Reply): Uint8Array | undefined {
  return reply.status === "unsupported" ? undefined : cleanOutput(reply);
}

export const direct3dJudge: Judge = {
  name: "Direct3D 11",
  missing: wine.missing,

  async load({ name, dxgi, kind }, input) {
    // One view cannot show both depth and stencil. Each has a format of its own for that.
    if (dxgi === undefined || /^D\d+_.*_S8/.test(name)) return undefined;
    const source = FRAMES.hlsl(
      `Texture2D<${hlsl.type(kind, 4)}> image : register(t1);`,
      [
        hlsl.local(hlsl.type(kind, 4), "texel", `image[uint2(i % ${WIDTH}, i / ${WIDTH})]`),
        ...laneWords(hlsl, kind, "texel", 4).map(
          (word, lane) => `result[i * 4 + ${lane}] = ${word};`,
        ),
      ].join("\n"),
    );
    const settings = {
      ...dispatchSettings({ groups: TEXELS / GROUP_SIZE, outputWords: TEXELS * 4 }),
      ...SIZE,
      textureFormat: dxgi,
      viewFormat: dxgi,
    };
    const output = outputOf(await request(settings, { source, input }));
    return output && new Uint32Array(output.buffer);
  },

  async draw(from, input, to) {
    if (from.dxgi === undefined || to.dxgi === undefined) return undefined;
    const type = hlsl.type(to.kind, 4);
    const source = `
struct Point { float4 place : SV_Position; nointerpolation ${type} value : VALUE; };
Point place(${type} value : VALUE, uint i : SV_VertexID) {
  float2 centre = (float2(i % ${WIDTH}, i / ${WIDTH}) + 0.5) / float2(${WIDTH}, ${HEIGHT});
  Point result = { float4(centre.x * 2 - 1, 1 - centre.y * 2, 0, 1), value };
  return result;
}
${type} shade(Point each) : SV_Target { return each.value; }`;
    const settings = {
      command: "draw",
      flags: FXC.level3,
      ...SIZE,
      vertexFormat: from.dxgi,
      targetFormat: to.dxgi,
      texelBytes: to.bytesPerBlock,
    };
    return outputOf(await request(settings, { source, input }));
  },
};
