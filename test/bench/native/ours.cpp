#include "../../../generated/c/r8g8b8a8_unorm.h"
#include "../../../generated/c/r10g10b10a2_unorm.h"
#include "../../../generated/c/r16g16b16a16_float.h"
#include "../../../generated/c/r11g11b10_float.h"
#include "../../../generated/c/r9g9b9e5_sharedexp.h"
#include "../../../generated/c/r8g8b8a8_unorm_srgb.h"
#include "host.h"

#define FORMAT(name, file)                                                                      \
  loops["pack:" name] = [](const void* from, void* to, size_t texels) {                         \
    pack_##file##_array(static_cast<const float*>(from), to, texels);                           \
  };                                                                                            \
  loops["unpack:" name] = [](const void* from, void* to, size_t texels) {                       \
    unpack_##file##_array(from, static_cast<float*>(to), texels);                               \
  };

int main(int, char** arguments) {
  std::map<std::string, Loop> loops;
  FORMAT("rgba8unorm", r8g8b8a8_unorm)
  FORMAT("rgb10a2unorm", r10g10b10a2_unorm)
  FORMAT("rgba16float", r16g16b16a16_float)
  FORMAT("rg11b10ufloat", r11g11b10_float)
  FORMAT("rgb9e5ufloat", r9g9b9e5_sharedexp)
  FORMAT("rgba8unorm-srgb", r8g8b8a8_unorm_srgb)
  return serve(arguments[1], loops);
}
