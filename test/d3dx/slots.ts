import { fxcListing } from "../backends/direct3d.js";
import { SYNTAX } from "../backends/syntax.js";
import type { D3dxFunction } from "./interface.js";

/** FXC's listing of a shader that loads one element, calls the function and stores the result. */
export function listingOf(
  library: string,
  { packing, kind, lanes }: D3dxFunction,
  name: string,
): Promise<string> {
  const types = [SYNTAX.hlsl.type(kind, lanes), "uint"];
  const [parameter, result] = packing ? types : types.reverse();
  return fxcListing(`${library}
StructuredBuffer<${parameter}> source;
RWStructuredBuffer<${result}> result;
[numthreads(64, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) { result[id.x] = ${name}(source[id.x]); }`);
}

export async function slotsOf(
  library: string,
  signature: D3dxFunction,
  name: string = signature.name,
): Promise<number> {
  return Number(
    /Approximately (\d+) instruction slots/.exec(await listingOf(library, signature, name))![1],
  );
}

/** The slots of the format's own kernel that does what this D3DX function does. */
export function kernelSlots(
  files: ReadonlyMap<string, string>,
  signature: D3dxFunction,
): Promise<number> {
  const name = signature.format.toLowerCase();
  return slotsOf(
    files.get(`hlsl/${name}.hlsli`)!,
    signature,
    `${signature.packing ? "pack" : "unpack"}_${name}`,
  );
}
