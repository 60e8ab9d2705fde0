// What the machine itself can do. The copy takes a count of bytes.
#include <immintrin.h>
#include "host.h"

static void packHalves(const void* from, void* to, size_t texels) {
  for (size_t i = 0; i < texels / 2; i++) {
    const __m256 floats = _mm256_loadu_ps(static_cast<const float*>(from) + i * 8);
    _mm_storeu_si128(static_cast<__m128i*>(to) + i, _mm256_cvtps_ph(floats, _MM_FROUND_TO_ZERO));
  }
}

static void unpackHalves(const void* from, void* to, size_t texels) {
  for (size_t i = 0; i < texels / 2; i++) {
    _mm256_storeu_ps(static_cast<float*>(to) + i * 8, _mm256_cvtph_ps(_mm_loadu_si128(static_cast<const __m128i*>(from) + i)));
  }
}

int main(int, char** arguments) {
  const Loop copy = [](const void* from, void* to, size_t bytes) { std::memcpy(to, from, bytes); };
  return serve(arguments[1], {{"copy", copy}, {"pack:rgba16float", packHalves}, {"unpack:rgba16float", unpackHalves}});
}
