import type { Kind } from "../oracle/channel.js";

/** A format function of a D3DX-style header. */
export interface D3dxFunction {
  readonly name: string;
  readonly format: string;
  readonly packing: boolean;
  /** Of the unpacked side. */
  readonly kind: Kind;
  readonly lanes: number;
  readonly parameter: string;
  readonly result: string;
}

/** The signature that a function's name stands for. */
export function signatureOf(name: string): D3dxFunction {
  const [from, to] = name.replace(/^D3DX_|_inexact$/g, "").split("_to_");
  const packing = /^(FLOAT|UINT|INT)\d?$/.test(from);
  const [value, format] = packing ? [from, to] : [to, from];
  const lanes = Number(/\d$/.exec(value) ?? 1);
  const type = lanes > 1 ? `XM${value}` : value;
  const kind = value.startsWith("FLOAT") ? "float" : value.startsWith("UINT") ? "uint" : "sint";
  return {
    name,
    format,
    packing,
    kind,
    lanes,
    parameter: packing ? type : "UINT",
    result: packing ? "UINT" : type,
  };
}

/** The functions of Microsoft's header, and the instruction slots of each in its 2024 version. */
export const ORIGINAL_SLOTS: Readonly<Record<string, number>> = {
  D3DX_R10G10B10A2_UNORM_to_FLOAT4: 12,
  D3DX_FLOAT4_to_R10G10B10A2_UNORM: 10,
  D3DX_R10G10B10A2_UINT_to_UINT4: 6,
  D3DX_UINT4_to_R10G10B10A2_UINT: 7,
  D3DX_R8G8B8A8_UNORM_to_FLOAT4: 12,
  D3DX_FLOAT4_to_R8G8B8A8_UNORM: 10,
  D3DX_R8G8B8A8_UNORM_SRGB_to_FLOAT4_inexact: 28,
  D3DX_R8G8B8A8_UNORM_SRGB_to_FLOAT4: 11,
  D3DX_FLOAT4_to_R8G8B8A8_UNORM_SRGB: 22,
  D3DX_R8G8B8A8_UINT_to_UINT4: 6,
  D3DX_UINT4_to_R8G8B8A8_UINT: 7,
  D3DX_R8G8B8A8_SNORM_to_FLOAT4: 11,
  D3DX_FLOAT4_to_R8G8B8A8_SNORM: 16,
  D3DX_R8G8B8A8_SINT_to_INT4: 5,
  D3DX_INT4_to_R8G8B8A8_SINT: 9,
  D3DX_B8G8R8A8_UNORM_to_FLOAT4: 12,
  D3DX_FLOAT4_to_B8G8R8A8_UNORM: 10,
  D3DX_B8G8R8A8_UNORM_SRGB_to_FLOAT4_inexact: 28,
  D3DX_B8G8R8A8_UNORM_SRGB_to_FLOAT4: 11,
  D3DX_FLOAT4_to_B8G8R8A8_UNORM_SRGB: 22,
  D3DX_B8G8R8X8_UNORM_to_FLOAT3: 9,
  D3DX_FLOAT3_to_B8G8R8X8_UNORM: 9,
  D3DX_B8G8R8X8_UNORM_SRGB_to_FLOAT3_inexact: 23,
  D3DX_B8G8R8X8_UNORM_SRGB_to_FLOAT3: 8,
  D3DX_FLOAT3_to_B8G8R8X8_UNORM_SRGB: 18,
  D3DX_R16G16_FLOAT_to_FLOAT2: 6,
  D3DX_FLOAT2_to_R16G16_FLOAT: 5,
  D3DX_R16G16_UNORM_to_FLOAT2: 9,
  D3DX_FLOAT2_to_R16G16_UNORM: 8,
  D3DX_R16G16_UINT_to_UINT2: 5,
  D3DX_UINT2_to_R16G16_UINT: 5,
  D3DX_R16G16_SNORM_to_FLOAT2: 11,
  D3DX_FLOAT2_to_R16G16_SNORM: 13,
  D3DX_R16G16_SINT_to_INT2: 5,
  D3DX_INT2_to_R16G16_SINT: 6,
};

export const D3DX_FUNCTIONS: readonly D3dxFunction[] = Object.keys(ORIGINAL_SLOTS).map(signatureOf);
