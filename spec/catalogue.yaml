# yaml-language-server: $schema=schema.json
# The built-in formats. docs/spec.md explains the keys; channels are listed lowest bits first.
version: 1

formats:
  - name: R32G32B32A32_FLOAT
    dxgi: 2
    webgpuTexture: rgba32float
    webgpuVertex: float32x4
    vulkan: VK_FORMAT_R32G32B32A32_SFLOAT
    family: R32G32B32A32_TYPELESS
    channels:
      - { name: r, bits: 32, type: float }
      - { name: g, bits: 32, type: float }
      - { name: b, bits: 32, type: float }
      - { name: a, bits: 32, type: float }

  - name: R32G32B32A32_UINT
    dxgi: 3
    webgpuTexture: rgba32uint
    webgpuVertex: uint32x4
    vulkan: VK_FORMAT_R32G32B32A32_UINT
    family: R32G32B32A32_TYPELESS
    channels:
      - { name: r, bits: 32, type: uint }
      - { name: g, bits: 32, type: uint }
      - { name: b, bits: 32, type: uint }
      - { name: a, bits: 32, type: uint }

  - name: R32G32B32A32_SINT
    dxgi: 4
    webgpuTexture: rgba32sint
    webgpuVertex: sint32x4
    vulkan: VK_FORMAT_R32G32B32A32_SINT
    family: R32G32B32A32_TYPELESS
    channels:
      - { name: r, bits: 32, type: sint }
      - { name: g, bits: 32, type: sint }
      - { name: b, bits: 32, type: sint }
      - { name: a, bits: 32, type: sint }

  - name: R32G32B32_FLOAT
    dxgi: 6
    webgpuVertex: float32x3
    vulkan: VK_FORMAT_R32G32B32_SFLOAT
    family: R32G32B32_TYPELESS
    channels:
      - { name: r, bits: 32, type: float }
      - { name: g, bits: 32, type: float }
      - { name: b, bits: 32, type: float }

  - name: R32G32B32_UINT
    dxgi: 7
    webgpuVertex: uint32x3
    vulkan: VK_FORMAT_R32G32B32_UINT
    family: R32G32B32_TYPELESS
    channels:
      - { name: r, bits: 32, type: uint }
      - { name: g, bits: 32, type: uint }
      - { name: b, bits: 32, type: uint }

  - name: R32G32B32_SINT
    dxgi: 8
    webgpuVertex: sint32x3
    vulkan: VK_FORMAT_R32G32B32_SINT
    family: R32G32B32_TYPELESS
    channels:
      - { name: r, bits: 32, type: sint }
      - { name: g, bits: 32, type: sint }
      - { name: b, bits: 32, type: sint }

  - name: R16G16B16A16_FLOAT
    dxgi: 10
    webgpuTexture: rgba16float
    webgpuVertex: float16x4
    vulkan: VK_FORMAT_R16G16B16A16_SFLOAT
    family: R16G16B16A16_TYPELESS
    channels:
      - { name: r, bits: 16, type: float }
      - { name: g, bits: 16, type: float }
      - { name: b, bits: 16, type: float }
      - { name: a, bits: 16, type: float }
    variants: [{ rounding: nearest-even, overflow: infinity }]

  - name: R16G16B16A16_UNORM
    dxgi: 11
    webgpuTexture: rgba16unorm
    webgpuVertex: unorm16x4
    vulkan: VK_FORMAT_R16G16B16A16_UNORM
    family: R16G16B16A16_TYPELESS
    channels:
      - { name: r, bits: 16, type: unorm }
      - { name: g, bits: 16, type: unorm }
      - { name: b, bits: 16, type: unorm }
      - { name: a, bits: 16, type: unorm }

  - name: R16G16B16A16_UINT
    dxgi: 12
    webgpuTexture: rgba16uint
    webgpuVertex: uint16x4
    vulkan: VK_FORMAT_R16G16B16A16_UINT
    family: R16G16B16A16_TYPELESS
    channels:
      - { name: r, bits: 16, type: uint }
      - { name: g, bits: 16, type: uint }
      - { name: b, bits: 16, type: uint }
      - { name: a, bits: 16, type: uint }

  - name: R16G16B16A16_SNORM
    dxgi: 13
    webgpuTexture: rgba16snorm
    webgpuVertex: snorm16x4
    vulkan: VK_FORMAT_R16G16B16A16_SNORM
    family: R16G16B16A16_TYPELESS
    channels:
      - { name: r, bits: 16, type: snorm }
      - { name: g, bits: 16, type: snorm }
      - { name: b, bits: 16, type: snorm }
      - { name: a, bits: 16, type: snorm }

  - name: R16G16B16A16_SINT
    dxgi: 14
    webgpuTexture: rgba16sint
    webgpuVertex: sint16x4
    vulkan: VK_FORMAT_R16G16B16A16_SINT
    family: R16G16B16A16_TYPELESS
    channels:
      - { name: r, bits: 16, type: sint }
      - { name: g, bits: 16, type: sint }
      - { name: b, bits: 16, type: sint }
      - { name: a, bits: 16, type: sint }

  - name: R32G32_FLOAT
    dxgi: 16
    webgpuTexture: rg32float
    webgpuVertex: float32x2
    vulkan: VK_FORMAT_R32G32_SFLOAT
    family: R32G32_TYPELESS
    channels:
      - { name: r, bits: 32, type: float }
      - { name: g, bits: 32, type: float }

  - name: R32G32_UINT
    dxgi: 17
    webgpuTexture: rg32uint
    webgpuVertex: uint32x2
    vulkan: VK_FORMAT_R32G32_UINT
    family: R32G32_TYPELESS
    channels:
      - { name: r, bits: 32, type: uint }
      - { name: g, bits: 32, type: uint }

  - name: R32G32_SINT
    dxgi: 18
    webgpuTexture: rg32sint
    webgpuVertex: sint32x2
    vulkan: VK_FORMAT_R32G32_SINT
    family: R32G32_TYPELESS
    channels:
      - { name: r, bits: 32, type: sint }
      - { name: g, bits: 32, type: sint }

  - name: D32_FLOAT_S8X24_UINT
    dxgi: 20
    vulkan: VK_FORMAT_D32_SFLOAT_S8_UINT
    description: Depth is r and stencil is g, interleaved as Direct3D 11 stores them.
    family: R32G8X24_TYPELESS
    channels:
      - { name: r, bits: 32, type: float }
      - { name: g, bits: 8, type: uint }
      - { bits: 24, type: unused }

  - name: R32_FLOAT_X8X24_TYPELESS
    dxgi: 21
    family: R32G8X24_TYPELESS
    channels:
      - { name: r, bits: 32, type: float }
      - { bits: 32, type: unused }

  - name: X32_TYPELESS_G8X24_UINT
    dxgi: 22
    family: R32G8X24_TYPELESS
    channels:
      - { bits: 32, type: unused }
      - { name: g, bits: 8, type: uint }
      - { bits: 24, type: unused }

  - name: R10G10B10A2_UNORM
    dxgi: 24
    webgpuTexture: rgb10a2unorm
    webgpuVertex: unorm10-10-10-2
    vulkan: VK_FORMAT_A2B10G10R10_UNORM_PACK32
    family: R10G10B10A2_TYPELESS
    channels:
      - { name: r, bits: 10, type: unorm }
      - { name: g, bits: 10, type: unorm }
      - { name: b, bits: 10, type: unorm }
      - { name: a, bits: 2, type: unorm }

  - name: R10G10B10A2_UINT
    dxgi: 25
    webgpuTexture: rgb10a2uint
    vulkan: VK_FORMAT_A2B10G10R10_UINT_PACK32
    family: R10G10B10A2_TYPELESS
    channels:
      - { name: r, bits: 10, type: uint }
      - { name: g, bits: 10, type: uint }
      - { name: b, bits: 10, type: uint }
      - { name: a, bits: 2, type: uint }

  - name: R11G11B10_FLOAT
    dxgi: 26
    webgpuTexture: rg11b10ufloat
    vulkan: VK_FORMAT_B10G11R11_UFLOAT_PACK32
    channels:
      - { name: r, bits: 11, type: float, exponentBits: 5, signed: false }
      - { name: g, bits: 11, type: float, exponentBits: 5, signed: false }
      - { name: b, bits: 10, type: float, exponentBits: 5, signed: false }
    variants: [{ rounding: nearest-even }]

  - name: R8G8B8A8_UNORM
    dxgi: 28
    webgpuTexture: rgba8unorm
    webgpuVertex: unorm8x4
    vulkan: VK_FORMAT_R8G8B8A8_UNORM
    family: R8G8B8A8_TYPELESS
    channels:
      - { name: r, bits: 8, type: unorm }
      - { name: g, bits: 8, type: unorm }
      - { name: b, bits: 8, type: unorm }
      - { name: a, bits: 8, type: unorm }

  - name: R8G8B8A8_UNORM_SRGB
    dxgi: 29
    webgpuTexture: rgba8unorm-srgb
    vulkan: VK_FORMAT_R8G8B8A8_SRGB
    family: R8G8B8A8_TYPELESS
    channels:
      - { name: r, bits: 8, type: srgb }
      - { name: g, bits: 8, type: srgb }
      - { name: b, bits: 8, type: srgb }
      - { name: a, bits: 8, type: unorm }

  - name: R8G8B8A8_UINT
    dxgi: 30
    webgpuTexture: rgba8uint
    webgpuVertex: uint8x4
    vulkan: VK_FORMAT_R8G8B8A8_UINT
    family: R8G8B8A8_TYPELESS
    channels:
      - { name: r, bits: 8, type: uint }
      - { name: g, bits: 8, type: uint }
      - { name: b, bits: 8, type: uint }
      - { name: a, bits: 8, type: uint }

  - name: R8G8B8A8_SNORM
    dxgi: 31
    webgpuTexture: rgba8snorm
    webgpuVertex: snorm8x4
    vulkan: VK_FORMAT_R8G8B8A8_SNORM
    family: R8G8B8A8_TYPELESS
    channels:
      - { name: r, bits: 8, type: snorm }
      - { name: g, bits: 8, type: snorm }
      - { name: b, bits: 8, type: snorm }
      - { name: a, bits: 8, type: snorm }

  - name: R8G8B8A8_SINT
    dxgi: 32
    webgpuTexture: rgba8sint
    webgpuVertex: sint8x4
    vulkan: VK_FORMAT_R8G8B8A8_SINT
    family: R8G8B8A8_TYPELESS
    channels:
      - { name: r, bits: 8, type: sint }
      - { name: g, bits: 8, type: sint }
      - { name: b, bits: 8, type: sint }
      - { name: a, bits: 8, type: sint }

  - name: R16G16_FLOAT
    dxgi: 34
    webgpuTexture: rg16float
    webgpuVertex: float16x2
    vulkan: VK_FORMAT_R16G16_SFLOAT
    family: R16G16_TYPELESS
    channels:
      - { name: r, bits: 16, type: float }
      - { name: g, bits: 16, type: float }
    variants: [{ rounding: nearest-even, overflow: infinity }]

  - name: R16G16_UNORM
    dxgi: 35
    webgpuTexture: rg16unorm
    webgpuVertex: unorm16x2
    vulkan: VK_FORMAT_R16G16_UNORM
    family: R16G16_TYPELESS
    channels:
      - { name: r, bits: 16, type: unorm }
      - { name: g, bits: 16, type: unorm }

  - name: R16G16_UINT
    dxgi: 36
    webgpuTexture: rg16uint
    webgpuVertex: uint16x2
    vulkan: VK_FORMAT_R16G16_UINT
    family: R16G16_TYPELESS
    channels:
      - { name: r, bits: 16, type: uint }
      - { name: g, bits: 16, type: uint }

  - name: R16G16_SNORM
    dxgi: 37
    webgpuTexture: rg16snorm
    webgpuVertex: snorm16x2
    vulkan: VK_FORMAT_R16G16_SNORM
    family: R16G16_TYPELESS
    channels:
      - { name: r, bits: 16, type: snorm }
      - { name: g, bits: 16, type: snorm }

  - name: R16G16_SINT
    dxgi: 38
    webgpuTexture: rg16sint
    webgpuVertex: sint16x2
    vulkan: VK_FORMAT_R16G16_SINT
    family: R16G16_TYPELESS
    channels:
      - { name: r, bits: 16, type: sint }
      - { name: g, bits: 16, type: sint }

  - name: D32_FLOAT
    dxgi: 40
    webgpuTexture: depth32float
    vulkan: VK_FORMAT_D32_SFLOAT
    family: R32_TYPELESS
    channels:
      - { name: r, bits: 32, type: float }

  - name: R32_FLOAT
    dxgi: 41
    webgpuTexture: r32float
    webgpuVertex: float32
    vulkan: VK_FORMAT_R32_SFLOAT
    family: R32_TYPELESS
    channels:
      - { name: r, bits: 32, type: float }

  - name: R32_UINT
    dxgi: 42
    webgpuTexture: r32uint
    webgpuVertex: uint32
    vulkan: VK_FORMAT_R32_UINT
    family: R32_TYPELESS
    channels:
      - { name: r, bits: 32, type: uint }

  - name: R32_SINT
    dxgi: 43
    webgpuTexture: r32sint
    webgpuVertex: sint32
    vulkan: VK_FORMAT_R32_SINT
    family: R32_TYPELESS
    channels:
      - { name: r, bits: 32, type: sint }

  - name: D24_UNORM_S8_UINT
    dxgi: 45
    vulkan: VK_FORMAT_D24_UNORM_S8_UINT
    description: Depth is r and stencil is g, interleaved as Direct3D 11 stores them.
    family: R24G8_TYPELESS
    channels:
      - { name: r, bits: 24, type: unorm }
      - { name: g, bits: 8, type: uint }

  - name: R24_UNORM_X8_TYPELESS
    dxgi: 46
    family: R24G8_TYPELESS
    channels:
      - { name: r, bits: 24, type: unorm }
      - { bits: 8, type: unused }

  - name: X24_TYPELESS_G8_UINT
    dxgi: 47
    family: R24G8_TYPELESS
    channels:
      - { bits: 24, type: unused }
      - { name: g, bits: 8, type: uint }

  - name: R8G8_UNORM
    dxgi: 49
    webgpuTexture: rg8unorm
    webgpuVertex: unorm8x2
    vulkan: VK_FORMAT_R8G8_UNORM
    family: R8G8_TYPELESS
    channels:
      - { name: r, bits: 8, type: unorm }
      - { name: g, bits: 8, type: unorm }

  - name: R8G8_UINT
    dxgi: 50
    webgpuTexture: rg8uint
    webgpuVertex: uint8x2
    vulkan: VK_FORMAT_R8G8_UINT
    family: R8G8_TYPELESS
    channels:
      - { name: r, bits: 8, type: uint }
      - { name: g, bits: 8, type: uint }

  - name: R8G8_SNORM
    dxgi: 51
    webgpuTexture: rg8snorm
    webgpuVertex: snorm8x2
    vulkan: VK_FORMAT_R8G8_SNORM
    family: R8G8_TYPELESS
    channels:
      - { name: r, bits: 8, type: snorm }
      - { name: g, bits: 8, type: snorm }

  - name: R8G8_SINT
    dxgi: 52
    webgpuTexture: rg8sint
    webgpuVertex: sint8x2
    vulkan: VK_FORMAT_R8G8_SINT
    family: R8G8_TYPELESS
    channels:
      - { name: r, bits: 8, type: sint }
      - { name: g, bits: 8, type: sint }

  - name: R16_FLOAT
    dxgi: 54
    webgpuTexture: r16float
    webgpuVertex: float16
    vulkan: VK_FORMAT_R16_SFLOAT
    family: R16_TYPELESS
    channels:
      - { name: r, bits: 16, type: float }
    variants: [{ rounding: nearest-even, overflow: infinity }]

  - name: D16_UNORM
    dxgi: 55
    webgpuTexture: depth16unorm
    vulkan: VK_FORMAT_D16_UNORM
    family: R16_TYPELESS
    channels:
      - { name: r, bits: 16, type: unorm }

  - name: R16_UNORM
    dxgi: 56
    webgpuTexture: r16unorm
    webgpuVertex: unorm16
    vulkan: VK_FORMAT_R16_UNORM
    family: R16_TYPELESS
    channels:
      - { name: r, bits: 16, type: unorm }

  - name: R16_UINT
    dxgi: 57
    webgpuTexture: r16uint
    webgpuVertex: uint16
    vulkan: VK_FORMAT_R16_UINT
    family: R16_TYPELESS
    channels:
      - { name: r, bits: 16, type: uint }

  - name: R16_SNORM
    dxgi: 58
    webgpuTexture: r16snorm
    webgpuVertex: snorm16
    vulkan: VK_FORMAT_R16_SNORM
    family: R16_TYPELESS
    channels:
      - { name: r, bits: 16, type: snorm }

  - name: R16_SINT
    dxgi: 59
    webgpuTexture: r16sint
    webgpuVertex: sint16
    vulkan: VK_FORMAT_R16_SINT
    family: R16_TYPELESS
    channels:
      - { name: r, bits: 16, type: sint }

  - name: R8_UNORM
    dxgi: 61
    webgpuTexture: r8unorm
    webgpuVertex: unorm8
    vulkan: VK_FORMAT_R8_UNORM
    family: R8_TYPELESS
    channels:
      - { name: r, bits: 8, type: unorm }

  - name: R8_UINT
    dxgi: 62
    webgpuTexture: r8uint
    webgpuVertex: uint8
    vulkan: VK_FORMAT_R8_UINT
    family: R8_TYPELESS
    channels:
      - { name: r, bits: 8, type: uint }

  - name: R8_SNORM
    dxgi: 63
    webgpuTexture: r8snorm
    webgpuVertex: snorm8
    vulkan: VK_FORMAT_R8_SNORM
    family: R8_TYPELESS
    channels:
      - { name: r, bits: 8, type: snorm }

  - name: R8_SINT
    dxgi: 64
    webgpuTexture: r8sint
    webgpuVertex: sint8
    vulkan: VK_FORMAT_R8_SINT
    family: R8_TYPELESS
    channels:
      - { name: r, bits: 8, type: sint }

  - name: A8_UNORM
    dxgi: 65
    vulkan: VK_FORMAT_A8_UNORM
    channels:
      - { name: a, bits: 8, type: unorm }

  - name: R1_UNORM
    dxgi: 66
    description: The first texel is in the top bit.
    texels: 8
    channels:
      - { name: r, bits: 1, type: unorm, texel: 7 }
      - { name: r, bits: 1, type: unorm, texel: 6 }
      - { name: r, bits: 1, type: unorm, texel: 5 }
      - { name: r, bits: 1, type: unorm, texel: 4 }
      - { name: r, bits: 1, type: unorm, texel: 3 }
      - { name: r, bits: 1, type: unorm, texel: 2 }
      - { name: r, bits: 1, type: unorm, texel: 1 }
      - { name: r, bits: 1, type: unorm, texel: 0 }

  - name: R9G9B9E5_SHAREDEXP
    dxgi: 67
    webgpuTexture: rgb9e5ufloat
    vulkan: VK_FORMAT_E5B9G9R9_UFLOAT_PACK32
    channels:
      - { name: r, bits: 9, type: mantissa }
      - { name: g, bits: 9, type: mantissa }
      - { name: b, bits: 9, type: mantissa }
      - { bits: 5, type: exponent }

  - name: R8G8_B8G8_UNORM
    dxgi: 68
    texels: 2
    channels:
      - { name: r, bits: 8, type: unorm }
      - { name: g, bits: 8, type: unorm, texel: 0 }
      - { name: b, bits: 8, type: unorm }
      - { name: g, bits: 8, type: unorm, texel: 1 }

  - name: G8R8_G8B8_UNORM
    dxgi: 69
    texels: 2
    channels:
      - { name: g, bits: 8, type: unorm, texel: 0 }
      - { name: r, bits: 8, type: unorm }
      - { name: g, bits: 8, type: unorm, texel: 1 }
      - { name: b, bits: 8, type: unorm }

  - name: B5G6R5_UNORM
    dxgi: 85
    vulkan: VK_FORMAT_R5G6B5_UNORM_PACK16
    channels:
      - { name: b, bits: 5, type: unorm }
      - { name: g, bits: 6, type: unorm }
      - { name: r, bits: 5, type: unorm }

  - name: B5G5R5A1_UNORM
    dxgi: 86
    vulkan: VK_FORMAT_A1R5G5B5_UNORM_PACK16
    channels:
      - { name: b, bits: 5, type: unorm }
      - { name: g, bits: 5, type: unorm }
      - { name: r, bits: 5, type: unorm }
      - { name: a, bits: 1, type: unorm }

  - name: B8G8R8A8_UNORM
    dxgi: 87
    webgpuTexture: bgra8unorm
    webgpuVertex: unorm8x4-bgra
    vulkan: VK_FORMAT_B8G8R8A8_UNORM
    family: B8G8R8A8_TYPELESS
    channels:
      - { name: b, bits: 8, type: unorm }
      - { name: g, bits: 8, type: unorm }
      - { name: r, bits: 8, type: unorm }
      - { name: a, bits: 8, type: unorm }

  - name: B8G8R8X8_UNORM
    dxgi: 88
    family: B8G8R8X8_TYPELESS
    channels:
      - { name: b, bits: 8, type: unorm }
      - { name: g, bits: 8, type: unorm }
      - { name: r, bits: 8, type: unorm }
      - { bits: 8, type: unused }

  - name: R10G10B10_XR_BIAS_A2_UNORM
    dxgi: 89
    family: R10G10B10A2_TYPELESS
    channels:
      - { name: r, bits: 10, type: xr-bias }
      - { name: g, bits: 10, type: xr-bias }
      - { name: b, bits: 10, type: xr-bias }
      - { name: a, bits: 2, type: unorm }

  - name: B8G8R8A8_UNORM_SRGB
    dxgi: 91
    webgpuTexture: bgra8unorm-srgb
    vulkan: VK_FORMAT_B8G8R8A8_SRGB
    family: B8G8R8A8_TYPELESS
    channels:
      - { name: b, bits: 8, type: srgb }
      - { name: g, bits: 8, type: srgb }
      - { name: r, bits: 8, type: srgb }
      - { name: a, bits: 8, type: unorm }

  - name: B8G8R8X8_UNORM_SRGB
    dxgi: 93
    family: B8G8R8X8_TYPELESS
    channels:
      - { name: b, bits: 8, type: srgb }
      - { name: g, bits: 8, type: srgb }
      - { name: r, bits: 8, type: srgb }
      - { bits: 8, type: unused }

  - name: AYUV
    dxgi: 100
    description: Values are the stored Y, U and V; no colour matrix is applied.
    channels:
      - { name: v, bits: 8, type: unorm }
      - { name: u, bits: 8, type: unorm }
      - { name: y, bits: 8, type: unorm }
      - { name: a, bits: 8, type: unorm }

  - name: Y410
    dxgi: 101
    description: Values are the stored Y, U and V; no colour matrix is applied.
    channels:
      - { name: u, bits: 10, type: unorm }
      - { name: y, bits: 10, type: unorm }
      - { name: v, bits: 10, type: unorm }
      - { name: a, bits: 2, type: unorm }

  - name: Y416
    dxgi: 102
    description: Values are the stored Y, U and V; no colour matrix is applied.
    channels:
      - { name: u, bits: 16, type: unorm }
      - { name: y, bits: 16, type: unorm }
      - { name: v, bits: 16, type: unorm }
      - { name: a, bits: 16, type: unorm }

  - name: YUY2
    dxgi: 107
    vulkan: VK_FORMAT_G8B8G8R8_422_UNORM
    description: Values are the stored Y, U and V; no colour matrix is applied.
    texels: 2
    channels:
      - { name: y, bits: 8, type: unorm, texel: 0 }
      - { name: u, bits: 8, type: unorm }
      - { name: y, bits: 8, type: unorm, texel: 1 }
      - { name: v, bits: 8, type: unorm }

  - name: Y210
    dxgi: 108
    vulkan: VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16
    description: Values are the stored Y, U and V; no colour matrix is applied.
    texels: 2
    channels:
      - { bits: 6, type: unused }
      - { name: y, bits: 10, type: unorm, texel: 0 }
      - { bits: 6, type: unused }
      - { name: u, bits: 10, type: unorm }
      - { bits: 6, type: unused }
      - { name: y, bits: 10, type: unorm, texel: 1 }
      - { bits: 6, type: unused }
      - { name: v, bits: 10, type: unorm }

  - name: Y216
    dxgi: 109
    vulkan: VK_FORMAT_G16B16G16R16_422_UNORM
    description: Values are the stored Y, U and V; no colour matrix is applied.
    texels: 2
    channels:
      - { name: y, bits: 16, type: unorm, texel: 0 }
      - { name: u, bits: 16, type: unorm }
      - { name: y, bits: 16, type: unorm, texel: 1 }
      - { name: v, bits: 16, type: unorm }

  - name: B4G4R4A4_UNORM
    dxgi: 115
    vulkan: VK_FORMAT_A4R4G4B4_UNORM_PACK16
    channels:
      - { name: b, bits: 4, type: unorm }
      - { name: g, bits: 4, type: unorm }
      - { name: r, bits: 4, type: unorm }
      - { name: a, bits: 4, type: unorm }

  - name: A4B4G4R4_UNORM
    dxgi: 191
    vulkan: VK_FORMAT_R4G4B4A4_UNORM_PACK16
    channels:
      - { name: a, bits: 4, type: unorm }
      - { name: b, bits: 4, type: unorm }
      - { name: g, bits: 4, type: unorm }
      - { name: r, bits: 4, type: unorm }

  - name: R10G10B10A2_SNORM
    webgpuVertex: snorm10-10-10-2
    vulkan: VK_FORMAT_A2B10G10R10_SNORM_PACK32
    channels:
      - { name: r, bits: 10, type: snorm }
      - { name: g, bits: 10, type: snorm }
      - { name: b, bits: 10, type: snorm }
      - { name: a, bits: 2, type: snorm }

  - name: S8_UINT
    webgpuTexture: stencil8
    vulkan: VK_FORMAT_S8_UINT
    channels:
      - { name: r, bits: 8, type: uint }

d3dx:
  - R10G10B10A2_UNORM
  - R10G10B10A2_UINT
  - R8G8B8A8_UNORM
  - R8G8B8A8_UNORM_SRGB
  - R8G8B8A8_UINT
  - R8G8B8A8_SNORM
  - R8G8B8A8_SINT
  - B8G8R8A8_UNORM
  - B8G8R8A8_UNORM_SRGB
  - B8G8R8X8_UNORM
  - B8G8R8X8_UNORM_SRGB
  - R16G16_FLOAT
  - R16G16_UNORM
  - R16G16_UINT
  - R16G16_SNORM
  - R16G16_SINT

families:
  - { name: R32G32B32A32_TYPELESS, dxgi: 1, bits: 128 }
  - { name: R32G32B32_TYPELESS, dxgi: 5, bits: 96 }
  - { name: R16G16B16A16_TYPELESS, dxgi: 9, bits: 64 }
  - { name: R32G32_TYPELESS, dxgi: 15, bits: 64 }
  - { name: R32G8X24_TYPELESS, dxgi: 19, bits: 64 }
  - { name: R10G10B10A2_TYPELESS, dxgi: 23, bits: 32, r32UintView: true }
  - { name: R8G8B8A8_TYPELESS, dxgi: 27, bits: 32, r32UintView: true }
  - { name: R16G16_TYPELESS, dxgi: 33, bits: 32, r32UintView: true }
  - { name: R32_TYPELESS, dxgi: 39, bits: 32, r32UintView: true }
  - { name: R24G8_TYPELESS, dxgi: 44, bits: 32 }
  - { name: R8G8_TYPELESS, dxgi: 48, bits: 16 }
  - { name: R16_TYPELESS, dxgi: 53, bits: 16 }
  - { name: R8_TYPELESS, dxgi: 60, bits: 8 }
  - { name: B8G8R8A8_TYPELESS, dxgi: 90, bits: 32, r32UintView: true }
  - { name: B8G8R8X8_TYPELESS, dxgi: 92, bits: 32, r32UintView: true }

# Here `bits` is per 4 x 4 block for compressed formats, and the mean per pixel for planar ones.
unsupported:
  - name: UNKNOWN
    dxgi: 0
    vulkan: VK_FORMAT_UNDEFINED
    bits: 0
    reason: it stands for no format at all
  - name: BC1_TYPELESS
    dxgi: 70
    bits: 64
    reason: &compressed it is block-compressed, so its texels have no bits of their own; use a BC codec
  - name: BC1_UNORM
    dxgi: 71
    webgpuTexture: bc1-rgba-unorm
    vulkan: VK_FORMAT_BC1_RGBA_UNORM_BLOCK
    bits: 64
    reason: *compressed
  - name: BC1_UNORM_SRGB
    dxgi: 72
    webgpuTexture: bc1-rgba-unorm-srgb
    vulkan: VK_FORMAT_BC1_RGBA_SRGB_BLOCK
    bits: 64
    reason: *compressed
  - name: BC2_TYPELESS
    dxgi: 73
    bits: 128
    reason: *compressed
  - name: BC2_UNORM
    dxgi: 74
    webgpuTexture: bc2-rgba-unorm
    vulkan: VK_FORMAT_BC2_UNORM_BLOCK
    bits: 128
    reason: *compressed
  - name: BC2_UNORM_SRGB
    dxgi: 75
    webgpuTexture: bc2-rgba-unorm-srgb
    vulkan: VK_FORMAT_BC2_SRGB_BLOCK
    bits: 128
    reason: *compressed
  - name: BC3_TYPELESS
    dxgi: 76
    bits: 128
    reason: *compressed
  - name: BC3_UNORM
    dxgi: 77
    webgpuTexture: bc3-rgba-unorm
    vulkan: VK_FORMAT_BC3_UNORM_BLOCK
    bits: 128
    reason: *compressed
  - name: BC3_UNORM_SRGB
    dxgi: 78
    webgpuTexture: bc3-rgba-unorm-srgb
    vulkan: VK_FORMAT_BC3_SRGB_BLOCK
    bits: 128
    reason: *compressed
  - name: BC4_TYPELESS
    dxgi: 79
    bits: 64
    reason: *compressed
  - name: BC4_UNORM
    dxgi: 80
    webgpuTexture: bc4-r-unorm
    vulkan: VK_FORMAT_BC4_UNORM_BLOCK
    bits: 64
    reason: *compressed
  - name: BC4_SNORM
    dxgi: 81
    webgpuTexture: bc4-r-snorm
    vulkan: VK_FORMAT_BC4_SNORM_BLOCK
    bits: 64
    reason: *compressed
  - name: BC5_TYPELESS
    dxgi: 82
    bits: 128
    reason: *compressed
  - name: BC5_UNORM
    dxgi: 83
    webgpuTexture: bc5-rg-unorm
    vulkan: VK_FORMAT_BC5_UNORM_BLOCK
    bits: 128
    reason: *compressed
  - name: BC5_SNORM
    dxgi: 84
    webgpuTexture: bc5-rg-snorm
    vulkan: VK_FORMAT_BC5_SNORM_BLOCK
    bits: 128
    reason: *compressed
  - name: BC6H_TYPELESS
    dxgi: 94
    bits: 128
    reason: *compressed
  - name: BC6H_UF16
    dxgi: 95
    webgpuTexture: bc6h-rgb-ufloat
    vulkan: VK_FORMAT_BC6H_UFLOAT_BLOCK
    bits: 128
    reason: *compressed
  - name: BC6H_SF16
    dxgi: 96
    webgpuTexture: bc6h-rgb-float
    vulkan: VK_FORMAT_BC6H_SFLOAT_BLOCK
    bits: 128
    reason: *compressed
  - name: BC7_TYPELESS
    dxgi: 97
    bits: 128
    reason: *compressed
  - name: BC7_UNORM
    dxgi: 98
    webgpuTexture: bc7-rgba-unorm
    vulkan: VK_FORMAT_BC7_UNORM_BLOCK
    bits: 128
    reason: *compressed
  - name: BC7_UNORM_SRGB
    dxgi: 99
    webgpuTexture: bc7-rgba-unorm-srgb
    vulkan: VK_FORMAT_BC7_SRGB_BLOCK
    bits: 128
    reason: *compressed
  - name: NV12
    dxgi: 103
    vulkan: VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
    bits: 12
    reason: &planar it is planar; convert each plane by itself, with a one- or two-channel UNORM format
  - name: P010
    dxgi: 104
    vulkan: VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16
    bits: 24
    reason: *planar
  - name: P016
    dxgi: 105
    vulkan: VK_FORMAT_G16_B16R16_2PLANE_420_UNORM
    bits: 24
    reason: *planar
  - name: 420_OPAQUE
    dxgi: 106
    bits: 12
    reason: &opaque it is opaque, with a layout that only the driver knows
  - name: NV11
    dxgi: 110
    bits: 12
    reason: *planar
  - name: AI44
    dxgi: 111
    bits: 8
    reason: &palette it holds indices into a palette; read them as integers and look them up
  - name: IA44
    dxgi: 112
    bits: 8
    reason: *palette
  - name: P8
    dxgi: 113
    bits: 8
    reason: *palette
  - name: A8P8
    dxgi: 114
    bits: 16
    reason: *palette
  - name: P208
    dxgi: 130
    bits: 16
    reason: *planar
  - name: V208
    dxgi: 131
    bits: 16
    reason: *planar
  - name: V408
    dxgi: 132
    bits: 24
    reason: *planar
  - name: SAMPLER_FEEDBACK_MIN_MIP_OPAQUE
    dxgi: 189
    bits: 8
    reason: *opaque
  - name: SAMPLER_FEEDBACK_MIP_REGION_USED_OPAQUE
    dxgi: 190
    bits: 8
    reason: *opaque
  - name: depth24plus
    reason: >-
      WebGPU leaves its bytes undefined and cannot copy it to a buffer; render or sample it into
      depth32float or r32float, and read that back
  - name: depth24plus-stencil8
    reason: >-
      WebGPU leaves its bytes undefined; a readback holds only the stencil aspect, as stencil8
      (the interleaved Direct3D 11 layout is D24_UNORM_S8_UINT)
  - name: depth32float-stencil8
    reason: >-
      WebGPU leaves its combined bytes undefined; a readback holds one aspect, as depth32float or as
      stencil8 (the interleaved Direct3D 11 layout is D32_FLOAT_S8X24_UINT)
