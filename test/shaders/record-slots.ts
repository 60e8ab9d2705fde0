import { fxcListing } from "../backends/direct3d.js";

/** FXC's slots for a shader that loads one `value`, and stores an expression of it. */
export async function slotsOfCall(
  library: string,
  from: string,
  to: string,
  call: string,
): Promise<number> {
  const listing = await fxcListing(`${library}
StructuredBuffer<${from}> source;
RWStructuredBuffer<${to}> result;
[numthreads(64, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) { ${from} value = source[id.x]; result[id.x] = ${call}; }`);
  return Number(/Approximately (\d+) instruction slots/.exec(listing)![1]);
}

export interface HandWritten {
  readonly name: string;
  readonly type: string;
  readonly bits: string;
  readonly library: string;
}

export function slotsOfRecord(
  library: string,
  { name, type, bits }: HandWritten,
): Promise<number[]> {
  return Promise.all([
    slotsOfCall(library, type, bits, `pack_${name}(value)`),
    slotsOfCall(library, bits, type, `unpack_${name}(value)`),
  ]);
}

const OCTAHEDRAL = `
float2 to_octahedron(float3 n) {
  n /= abs(n.x) + abs(n.y) + abs(n.z);
  return (n.z >= 0 ? n.xy : (1 - abs(n.yx)) * (n.xy >= 0 ? 1 : -1)) * 0.5 + 0.5;
}
float3 from_octahedron(float2 e) {
  float3 n = float3(e * 2 - 1, 0);
  n.z = 1 - abs(n.x) - abs(n.y);
  float t = saturate(-n.z);
  n.xy += n.xy >= 0 ? -t : t;
  return normalize(n);
}`;

/** Example records in the usual float formulas, as an engine would have them. */
export const HAND_WRITTEN: readonly HandWritten[] = [
  {
    name: "denoiser_input",
    type: "DenoiserInput",
    bits: "uint",
    library: `${OCTAHEDRAL}
struct DenoiserInput { float3 normal; float roughness; uint material; };
uint pack_denoiser_input(DenoiserInput v) {
  uint3 c = uint3(saturate(float3(to_octahedron(v.normal), v.roughness)) * 1023 + 0.5);
  return c.x | c.y << 10 | c.z << 20 | min(v.material, 3) << 30;
}
DenoiserInput unpack_denoiser_input(uint b) {
  float3 c = (b >> uint3(0, 10, 20) & 1023) / 1023.0;
  DenoiserInput v = { from_octahedron(c.xy), c.z, b >> 30 };
  return v;
}`,
  },
  {
    name: "splat",
    type: "Splat",
    bits: "uint4",
    library: `
struct Splat { float3 position; float4 rotation; float3 logScale; float4 color; };
uint pack3(float3 v) { uint3 c = uint3(saturate(v) * float3(2047, 1023, 2047) + 0.5); return c.x | c.y << 11 | c.z << 21; }
float3 unpack3(uint b) { return (b >> uint3(0, 11, 21) & uint3(2047, 1023, 2047)) / float3(2047, 1023, 2047); }
uint4 pack_splat(Splat v) {
  float4 q = v.rotation, a = abs(q);
  float largest = max(max(a.x, a.y), max(a.z, a.w));
  uint index = a.x == largest ? 0 : a.y == largest ? 1 : a.z == largest ? 2 : 3;
  q = index == 0 ? q.yzwx : index == 1 ? q.xzwy : index == 2 ? q.xywz : q;
  uint3 r = uint3(saturate((q.w < 0 ? -q.xyz : q.xyz) * 0.70710678 + 0.5) * 1023 + 0.5);
  uint4 c = uint4(saturate(v.color) * 255 + 0.5);
  return uint4(pack3(v.position), r.x | r.y << 10 | r.z << 20 | index << 30, pack3((v.logScale + 12) / 21), c.x | c.y << 8 | c.z << 16 | c.w << 24);
}
Splat unpack_splat(uint4 b) {
  float3 r = (b.y >> uint3(0, 10, 20) & 1023) * (1.41421356 / 1023) - 0.70710678;
  float4 q = float4(r, sqrt(saturate(1 - dot(r, r))));
  uint index = b.y >> 30;
  Splat v = { unpack3(b.x), index == 0 ? q.wxyz : index == 1 ? q.xwyz : index == 2 ? q.xywz : q, unpack3(b.z) * 21 - 12, (b.w >> uint4(0, 8, 16, 24) & 255) / 255.0 };
  return v;
}`,
  },
];
