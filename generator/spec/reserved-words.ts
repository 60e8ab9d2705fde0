// What cannot name a member of a struct, for each target.

function words(list: string): RegExp {
  return new RegExp(`^(?:${list.trim().split(/\s+/).join("|")})$`);
}

const WGSL = `
  alias break case const const_assert continue continuing default diagnostic discard else enable false
  fn for if let loop override requires return struct switch true var while
  NULL Self abstract active alignas alignof as asm asm_fragment async attribute auto await become
  binding_array cast catch class co_await co_return co_yield coherent column_major common compile
  compile_fragment concept const_cast consteval constexpr constinit crate debugger decltype delete
  demote demote_to_helper do dynamic_cast enum explicit export extends extern external fallthrough
  filter final finally friend from fxgroup get goto groupshared highp impl implements import inline
  instanceof interface layout lowp macro macro_rules match mediump meta mod module move mut mutable
  namespace new nil noexcept noinline nointerpolation non_coherent noncoherent noperspective null
  nullptr of operator package packoffset partition pass patch pixelfragment precise precision
  premerge priv protected pub public readonly ref regardless register reinterpret_cast require
  resource restrict self set shared sizeof smooth snorm static static_assert static_cast std
  subroutine super target template this thread_local throw trait try type typedef typeid typename
  typeof union unless unorm unsafe unsized use using varying virtual volatile wgsl where with
  writeonly yield`;

const CPP = `
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char(8|16|32)_t class
  co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue
  decltype default delete do double dynamic_cast else enum explicit export extern false float for
  friend goto if inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq
  private protected public register reinterpret_cast requires restrict return short signed sizeof
  static static_assert static_cast struct switch template this thread_local throw true try typedef
  typeid typename typeof union unsigned using virtual void volatile wchar_t while xor xor_eq`;

// Standard macros and types, and the lower-case macros of compilers and of windows.h.
const C = `${CPP} _[A-Z]\\w* NULL u?int\\d+_t size_t U?INT\\d+_(MIN|MAX) linux unix near far pascal cdecl
  EOF I complex errno stdin stdout stderr NAN INFINITY HUGE_VALF? M_[A-Z0-9_]+ FP_[A-Z]+ math_errhandling`;

const HLSL = `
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

const GLSL = `
  (gl|GL|webgl|_webgl)_\\w* VULKAN [biudhf]?vec[234] d?mat[234](x[234])?
  [iu]?(sampler|image|texture)(1D|2D|3D|Cube|2DRect|3DRect|2DMS|Buffer)(Array)?(Shadow)?
  sampler samplerShadow samplerExternalOES [iu]?subpassInput(MS)?
  active asm atomic_uint attribute bool break buffer case cast centroid class coherent common const
  continue default discard do double else enum extern external false filter fixed flat float for goto
  half highp if in inline inout input int interface invariant layout long lowp mediump namespace
  noinline noperspective out output packed partition patch precise precision public readonly resource
  restrict return sample shared short sizeof smooth static struct subroutine superp switch template
  this true typedef uint uniform union unsigned using varying void volatile while writeonly`;

/** The types that a record's module uses, and those that the index exports. */
const TS_TYPES = `
  Array ArrayLike Partial Pick Unshared RecordKernels RecordOptions UnpackRecordOptions SimdModule
  Allocation ByteLayout ChannelInfo ConvertOptions FormatId FormatInfo FormatName FormatSelector
  (Float|Uint|Sint)FormatName PackedInput PackedView PackOptions Rounding UnpackOptions
  UnsupportedInfo ValueArray ValuesOf`;

interface Reserved {
  readonly language: string;
  readonly fields?: RegExp;
  readonly types: RegExp;
}

const TYPESCRIPT: Reserved = { language: "TypeScript", types: words(TS_TYPES) };

export const RESERVED_WORDS: Readonly<Record<string, Reserved>> = {
  ts: TYPESCRIPT,
  js: TYPESCRIPT,
  // naga leaves the last as it is when it writes GLSL.
  wgsl: { language: "WGSL", fields: words(`${WGSL} samplerExternalOES`), types: words(WGSL) },
  hlsl: { language: "HLSL", fields: words(HLSL), types: words(HLSL) },
  glsl: { language: "GLSL", fields: words(GLSL), types: words(GLSL) },
  // The functions of a field called "array" would be those for an array of records.
  c: { language: "C and C++", fields: words(`${C} _?array_?`), types: words(C) },
};
