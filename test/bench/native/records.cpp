#include "../../../generated/examples/c/g_buffer.h"
#include "../../../generated/examples/c/reservoir.h"
#include "../../../generated/examples/c/static_vertex.h"
#include "../../../generated/examples/c/denoiser_input.h"
#include "../../../generated/examples/c/splat.h"
#include "../../../generated/examples/c/harmonics.h"
#include "../../../generated/examples/c/animation_key.h"
#include "host.h"

#define RECORD(Type, file)                                                  \
  loops["pack:" #Type] = [](const void* from, void* to, size_t count) {     \
    pack_##file##_array(static_cast<const Type*>(from), to, count);         \
  };                                                                        \
  loops["unpack:" #Type] = [](const void* from, void* to, size_t count) {   \
    unpack_##file##_array(from, static_cast<Type*>(to), count);             \
  };

int main(int, char** arguments) {
  std::map<std::string, Loop> loops;
  RECORD(GBuffer, g_buffer)
  RECORD(Reservoir, reservoir)
  RECORD(StaticVertex, static_vertex)
  RECORD(DenoiserInput, denoiser_input)
  RECORD(Splat, splat)
  RECORD(Harmonics, harmonics)
  RECORD(AnimationKey, animation_key)
  return serve(arguments[1], loops);
}
