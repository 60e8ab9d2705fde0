// libyuv names a format by its word, highest byte first, so its ABGR is rgba8unorm.
#include <libyuv.h>
#include "host.h"

constexpr int WIDTH = 2048;

template <auto convert, int bytes>
static void image(const void* from, void* to, size_t texels) {
  convert(static_cast<const uint8_t*>(from), WIDTH * bytes, static_cast<uint8_t*>(to), WIDTH * 4, WIDTH, texels / WIDTH);
}

// The last two do as much work as we do, but give grey and BGRA, since it has nothing closer.
int main(int, char** arguments) {
  return serve(arguments[1], {
    {"bgra8unorm", image<libyuv::ARGBToABGR, 4>},
    {"R8G8B8_UNORM", image<libyuv::RGB24ToARGB, 3>},
    {"r8unorm", image<libyuv::J400ToARGB, 1>},
    {"B5G6R5_UNORM", image<libyuv::RGB565ToARGB, 2>},
  });
}
