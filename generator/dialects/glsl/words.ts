// What cannot be a name in GLSL.

export const RESERVED = `
  (gl|GL|webgl|_webgl)_\\w* VULKAN [biudhf]?vec[234] d?mat[234](x[234])?
  [iu]?(sampler|image|texture)(1D|2D|3D|Cube|2DRect|3DRect|2DMS|Buffer)(Array)?(Shadow)?
  sampler samplerShadow samplerExternalOES [iu]?subpassInput(MS)?
  active asm atomic_uint attribute bool break buffer case cast centroid class coherent common const
  continue default discard do double else enum extern external false filter fixed flat float for goto
  half highp if in inline inout input int interface invariant layout long lowp mediump namespace
  noinline noperspective out output packed partition patch precise precision public readonly resource
  restrict return sample shared short sizeof smooth static struct subroutine superp switch template
  this true typedef uint uniform union unsigned using varying void volatile while writeonly`;

export const PREDECLARED = `
  floatBitsTo(Int|Uint) u?intBitsToFloat roundEven abs clamp dot exp2 floor fract inversesqrt
  log2 max min normalize pow sqrt trunc`;
