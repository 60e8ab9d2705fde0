// The main loop of a native peer. Each line of input is a word and two numbers, and gets one line back:
// "load N" reads the file and makes room for N bytes of output, "save" writes the output to the file,
// and any other word runs that loop on so many texels, so many times, and answers with its milliseconds.
#include <chrono>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <iostream>
#include <map>
#include <string>
#include <vector>

using Loop = void (*)(const void* from, void* to, size_t texels);

inline int serve(const char* path, const std::map<std::string, Loop>& loops) {
  std::vector<char> from, to;
  std::string word;
  for (size_t number, times; std::cin >> word >> number >> times;) {
    const auto start = std::chrono::steady_clock::now();
    if (word == "load") {
      std::ifstream file(path, std::ios::binary | std::ios::ate);
      from.resize(file.tellg());
      file.seekg(0).read(from.data(), from.size());
      to.assign(number, 1);
    } else if (word == "save") {
      std::ofstream(path, std::ios::binary).write(to.data(), to.size());
    } else {
      const Loop loop = loops.at(word);
      while (times--) loop(from.data(), to.data(), number);
    }
    std::cout << std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count() << std::endl;
  }
  return 0;
}
