#include <glm/glm.hpp>
#include <glm/gtc/color_space.hpp>
#include <glm/gtc/packing.hpp>
#include "host.h"

template <class From, class Convert>
static void each(const void* __restrict from, void* __restrict to, size_t texels, Convert convert) {
  using To = decltype(convert(From()));
  for (size_t i = 0; i < texels; i++) static_cast<To*>(to)[i] = convert(static_cast<const From*>(from)[i]);
}

namespace glm {
static uint packSrgb(vec4 value) { return packUnorm4x8(convertLinearToSRGB(value)); }
static vec4 unpackSrgb(uint bits) { return convertSRGBToLinear(unpackUnorm4x8(bits)); }
}

#define FORMAT(name, Value, Suffix)                                                 \
  loops["pack:" name] = [](const void* from, void* to, size_t texels) {             \
    each<Value>(from, to, texels, [](Value v) { return glm::pack##Suffix(v); });    \
  };                                                                                \
  loops["unpack:" name] = [](const void* from, void* to, size_t texels) {           \
    using Bits = decltype(glm::pack##Suffix(Value()));                              \
    each<Bits>(from, to, texels, [](Bits b) { return glm::unpack##Suffix(b); });    \
  };

int main(int, char** arguments) {
  std::map<std::string, Loop> loops;
  FORMAT("r8unorm", float, Unorm1x8)
  FORMAT("rg8unorm", glm::vec2, Unorm2x8)
  FORMAT("rgba8unorm", glm::vec4, Unorm4x8)
  FORMAT("r8snorm", float, Snorm1x8)
  FORMAT("rg8snorm", glm::vec2, Snorm2x8)
  FORMAT("rgba8snorm", glm::vec4, Snorm4x8)
  FORMAT("r16unorm", float, Unorm1x16)
  FORMAT("rg16unorm", glm::vec2, Unorm2x16)
  FORMAT("rgba16unorm", glm::vec4, Unorm4x16)
  FORMAT("r16snorm", float, Snorm1x16)
  FORMAT("rg16snorm", glm::vec2, Snorm2x16)
  FORMAT("rgba16snorm", glm::vec4, Snorm4x16)
  FORMAT("r16float", float, Half1x16)
  FORMAT("rg16float", glm::vec2, Half2x16)
  FORMAT("rgba16float", glm::vec4, Half4x16)
  FORMAT("rgb10a2unorm", glm::vec4, Unorm3x10_1x2)
  FORMAT("snorm10-10-10-2", glm::vec4, Snorm3x10_1x2)
  FORMAT("rgb10a2uint", glm::uvec4, U3x10_1x2)
  FORMAT("rg11b10ufloat", glm::vec3, F2x11_1x10)
  FORMAT("rgb9e5ufloat", glm::vec3, F3x9_E1x5)
  FORMAT("rgba8unorm-srgb", glm::vec4, Srgb)
  return serve(arguments[1], loops);
}
