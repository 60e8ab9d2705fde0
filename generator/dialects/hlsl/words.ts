// What cannot be a name in HLSL.

export const RESERVED = `
  (bool|u?int|dword|half|float|double|min1[026](float|u?int))([1-4](x[1-4])?)?
  (u?int|float)(16|32|64)_t([1-4](x[1-4])?)? u?int8_t4_packed
  (RW|RasterizerOrdered)?((ByteAddress|Structured)?Buffer|Texture(1D|2D|2DMS|3D|Cube)(Array)?)
  (Append|Consume)StructuredBuffer ConstantBuffer (Point|Line|Triangle)Stream (In|Out)putPatch
  (Blend|DepthStencil|Rasterizer|Sampler|SamplerComparison)State (DepthStencil|RenderTarget)View
  (Compute|Domain|Geometry|Hull|Pixel|Vertex)Shader CompileShader NULL
  sampler(1D|2D|3D|CUBE|_state)? texture(1D|2D|3D|CUBE)? Texture String Technique Pass
  asm asm_fragment auto break case catch cbuffer centroid char class column_major compile
  compile_fragment const const_cast continue decl default delete discard do dynamic_cast else enum
  explicit export extern false for friend fxgroup globallycoherent goto groupshared if in inline inout
  interface line lineadj linear long matrix mutable namespace new nointerpolation noperspective
  operator out packoffset pass pixelfragment pixelshader point precise private protected public
  register reinterpret_cast reordercoherent return row_major shared short signed sizeof snorm
  stateblock stateblock_state static static_cast string struct switch tbuffer technique(1[01])?
  template this throw triangle triangleadj true try typedef typeid typename uniform union unorm
  unsigned using vector vertexfragment vertexshader virtual void volatile wchar_t while`;

export const PREDECLARED = `
  as(float|u?int) f16tof32 f32tof16 round saturate abs clamp dot exp2 floor frac log2 max min normalize
  pow rsqrt sqrt trunc`;
