// What the machine itself can do. The copy takes a count of bytes.
#include <immintrin.h>
#include "host.h"

// Our loops read ahead as they pack, so these do too.
static __m256 floatsAt(const void* from, size_t index) {
  const float* floats = static_cast<const float*>(from) + index;
  __builtin_prefetch(floats + 256);
  return _mm256_loadu_ps(floats);
}

static void packHalves(const void* from, void* to, size_t texels) {
  for (size_t i = 0; i < texels / 2; i++) {
    const __m256 floats = floatsAt(from, i * 8);
    _mm_storeu_si128(static_cast<__m128i*>(to) + i, _mm256_cvtps_ph(floats, _MM_FROUND_TO_ZERO));
  }
}

static void unpackHalves(const void* from, void* to, size_t texels) {
  for (size_t i = 0; i < texels / 2; i++) {
    _mm256_storeu_ps(static_cast<float*>(to) + i * 8, _mm256_cvtph_ps(_mm_loadu_si128(static_cast<const __m128i*>(from) + i)));
  }
}

// The rest are the loops that engines write. They round twice, or multiply by a reciprocal.
static __m256i scaled(__m256 value, __m256 top) {
  const __m256 clamped = _mm256_min_ps(_mm256_max_ps(value, _mm256_setzero_ps()), _mm256_set1_ps(1));
  return _mm256_cvtps_epi32(_mm256_mul_ps(clamped, top));
}

static void packBytes(const void* from, void* to, size_t texels) {
  for (size_t i = 0; i < texels / 8; i++) {
    const auto part = [&](int k) { return scaled(floatsAt(from, i * 32 + k * 8), _mm256_set1_ps(255)); };
    const __m256i bytes = _mm256_packus_epi16(_mm256_packs_epi32(part(0), part(1)), _mm256_packs_epi32(part(2), part(3)));
    _mm256_storeu_si256(static_cast<__m256i*>(to) + i, _mm256_permutevar8x32_epi32(bytes, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7)));
  }
}

static void unpackBytes(const void* from, void* to, size_t texels) {
  for (size_t i = 0; i < texels / 2; i++) {
    const __m256i codes = _mm256_cvtepu8_epi32(_mm_loadl_epi64(reinterpret_cast<const __m128i*>(static_cast<const char*>(from) + i * 8)));
    _mm256_storeu_ps(static_cast<float*>(to) + i * 8, _mm256_mul_ps(_mm256_cvtepi32_ps(codes), _mm256_set1_ps(1.0f / 255)));
  }
}

static void packTens(const void* from, void* to, size_t texels) {
  const __m256 top = _mm256_setr_ps(1023, 1023, 1023, 3, 1023, 1023, 1023, 3);
  const __m256i places = _mm256_setr_epi32(0, 10, 20, 30, 0, 10, 20, 30);
  for (size_t i = 0; i < texels / 8; i++) {
    const auto part = [&](int k) { return _mm256_sllv_epi32(scaled(floatsAt(from, i * 32 + k * 8), top), places); };
    const __m256i words = _mm256_hadd_epi32(_mm256_hadd_epi32(part(0), part(1)), _mm256_hadd_epi32(part(2), part(3)));
    _mm256_storeu_si256(static_cast<__m256i*>(to) + i, _mm256_permutevar8x32_epi32(words, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7)));
  }
}

static void unpackTens(const void* from, void* to, size_t texels) {
  const __m256 step = _mm256_setr_ps(1.0f / 1023, 1.0f / 1023, 1.0f / 1023, 1.0f / 3, 1.0f / 1023, 1.0f / 1023, 1.0f / 1023, 1.0f / 3);
  const __m256i places = _mm256_setr_epi32(0, 10, 20, 30, 0, 10, 20, 30);
  for (size_t i = 0; i < texels / 8; i++) {
    const __m256i words = _mm256_loadu_si256(static_cast<const __m256i*>(from) + i);
    for (int k = 0; k < 4; k++) {
      const int a = 2 * k, b = a + 1;
      const __m256i pair = _mm256_permutevar8x32_epi32(words, _mm256_setr_epi32(a, a, a, a, b, b, b, b));
      const __m256i codes = _mm256_and_si256(_mm256_srlv_epi32(pair, places), _mm256_set1_epi32(1023));
      _mm256_storeu_ps(static_cast<float*>(to) + i * 32 + k * 8, _mm256_mul_ps(_mm256_cvtepi32_ps(codes), step));
    }
  }
}

int main(int, char** arguments) {
  const Loop copy = [](const void* from, void* to, size_t bytes) { std::memcpy(to, from, bytes); };
  return serve(arguments[1], {{"copy", copy},
                              {"pack:rgba8unorm", packBytes}, {"unpack:rgba8unorm", unpackBytes},
                              {"pack:rgb10a2unorm", packTens}, {"unpack:rgb10a2unorm", unpackTens},
                              {"pack:rgba16float", packHalves}, {"unpack:rgba16float", unpackHalves}});
}
