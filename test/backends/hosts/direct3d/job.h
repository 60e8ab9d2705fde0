// One job: a folder with a settings file and its inputs.
#pragma once

#include <windows.h>
#include <wrl/client.h>

#include <cstdio>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>

using Microsoft::WRL::ComPtr;

// The device lacks a format, which is an answer and not a failure.
struct Unsupported : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void check(HRESULT result, const char* what) {
  if (SUCCEEDED(result)) return;
  char code[16];
  std::snprintf(code, sizeof code, "0x%08lx", static_cast<unsigned long>(result));
  throw std::runtime_error(std::string(what) + " failed with " + code);
}

struct Job {
  std::string folder;
  std::map<std::string, std::string> settings;
  std::string log;

  explicit Job(const std::string& path) : folder(path) {
    std::istringstream lines(read("settings"));
    for (std::string key, value; std::getline(lines, key, '=') && std::getline(lines, value);) {
      settings[key] = value;
    }
  }

  std::string read(const char* name) const {
    std::ostringstream data;
    data << std::ifstream(folder + "/" + name, std::ios::binary).rdbuf();
    return data.str();
  }

  void write(const char* name, const std::string& data) const {
    std::ofstream(folder + "/" + name, std::ios::binary).write(data.data(), data.size());
  }

  bool has(const char* key) const { return settings.count(key) > 0; }
  UINT number(const char* key) const { return std::stoul(settings.at(key)); }
  UINT number(const char* key, UINT otherwise) const { return has(key) ? number(key) : otherwise; }
};
