// Times GLM on one format. Arguments: the format, and the folder that holds `values` and `bytes`.
// Prints the median milliseconds of packing and of unpacking, and writes both results there.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <glm/glm.hpp>
#include <glm/gtc/packing.hpp>
#include <string>
#include <vector>

static std::string folder;

template <class T>
static std::vector<T> load(const char* name) {
  std::ifstream file(folder + name, std::ios::binary | std::ios::ate);
  std::vector<T> items(file.tellg() / sizeof(T));
  file.seekg(0).read(reinterpret_cast<char*>(items.data()), items.size() * sizeof(T));
  return items;
}

template <class From, class Convert>
static void run(const char* input, const char* output, Convert convert) {
  const auto from = load<From>(input);
  std::vector<decltype(convert(from[0]))> to(from.size());
  std::vector<double> times;
  for (int pass = 0; pass < 7; pass++) {
    const auto start = std::chrono::steady_clock::now();
    std::transform(from.begin(), from.end(), to.begin(), convert);
    asm volatile("" : : "r"(to.data()) : "memory");
    times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(times.begin(), times.end());
  std::printf("%f\n", times[times.size() / 2]);
  std::ofstream(folder + output, std::ios::binary).write(reinterpret_cast<char*>(to.data()), to.size() * sizeof to[0]);
}

#define FORMAT(name, Value, Suffix)                                              \
  if (format == name) {                                                          \
    using Bits = decltype(glm::pack##Suffix(Value()));                           \
    run<Value>("/values", "/packed", [](Value v) { return glm::pack##Suffix(v); }); \
    run<Bits>("/bytes", "/unpacked", [](Bits b) { return glm::unpack##Suffix(b); }); \
  }

int main(int, char** arguments) {
  const std::string format = arguments[1];
  folder = arguments[2];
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
}
