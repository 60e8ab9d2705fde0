// Microsoft's two HLSL compilers, from the DLLs beside the program.
#pragma once

#include <d3dcompiler.h>

#include <vector>

#include "job.h"

inline std::string textOf(ID3DBlob* blob) {
  if (!blob) return "";
  return std::string(static_cast<const char*>(blob->GetBufferPointer()), blob->GetBufferSize());
}

inline ComPtr<ID3DBlob> compileFxc(Job& job, const char* file, const char* entry, const char* profile) {
  const std::string source = job.read(file);
  ComPtr<ID3DBlob> code, messages;
  const HRESULT result = D3DCompile(source.data(), source.size(), file, nullptr, nullptr, entry,
                                    profile, job.number("flags"), 0, &code, &messages);
  job.log += textOf(messages.Get()).c_str();
  check(result, "D3DCompile");
  return code;
}

inline std::string listFxc(Job& job) {
  const auto code = compileFxc(job, "source", "main", job.settings.at("profile").c_str());
  ComPtr<ID3DBlob> listing;
  check(D3DDisassemble(code->GetBufferPointer(), code->GetBufferSize(), 0, nullptr, &listing),
        "D3DDisassemble");
  return textOf(listing.Get());
}

// MinGW has no dxcapi.h, so these declare the first methods of each interface. DXC's blobs begin
// as ID3DBlob does.
struct DxcBuffer {
  const void* data;
  size_t size;
  UINT codePage;
};

struct DxcResult : IUnknown {
  virtual HRESULT STDMETHODCALLTYPE GetStatus(HRESULT* status) = 0;
  virtual HRESULT STDMETHODCALLTYPE GetResult(ID3DBlob** code) = 0;
  virtual HRESULT STDMETHODCALLTYPE GetErrorBuffer(ID3DBlob** messages) = 0;
};

struct DxcCompiler : IUnknown {
  virtual HRESULT STDMETHODCALLTYPE Compile(const DxcBuffer* source, LPCWSTR* arguments,
                                            UINT32 count, void* includes, REFIID iid,
                                            void** result) = 0;
};

inline std::string compileDxc(Job& job) {
  static const GUID compilerClass = {
      0x73e22d93, 0xe6ce, 0x47f3, {0xb5, 0xbf, 0xf0, 0x66, 0x4f, 0x39, 0xc1, 0xb0}};
  static const GUID compilerInterface = {
      0x228b4687, 0x5a6a, 0x4730, {0x90, 0x0c, 0x97, 0x02, 0xb2, 0x20, 0x3f, 0x54}};
  static const GUID resultInterface = {
      0x58346cda, 0xdde7, 0x4497, {0x94, 0x61, 0x6f, 0x87, 0xaf, 0x5e, 0x06, 0x59}};
  using Create = HRESULT(__stdcall*)(REFCLSID, REFIID, void**);
  static const auto create = reinterpret_cast<Create>(reinterpret_cast<void*>(
      GetProcAddress(LoadLibraryA("dxcompiler.dll"), "DxcCreateInstance")));
  if (!create) throw std::runtime_error("dxcompiler.dll did not load");

  std::vector<std::wstring> words;
  std::istringstream line(job.settings.at("arguments"));
  for (std::string word; line >> word;) words.emplace_back(word.begin(), word.end());
  std::vector<LPCWSTR> arguments;
  for (const auto& word : words) arguments.push_back(word.c_str());

  const std::string source = job.read("source");
  const DxcBuffer buffer = {source.data(), source.size(), CP_UTF8};
  ComPtr<DxcCompiler> compiler;
  ComPtr<DxcResult> result;
  check(create(compilerClass, compilerInterface, reinterpret_cast<void**>(compiler.GetAddressOf())),
        "DxcCreateInstance");
  check(compiler->Compile(&buffer, arguments.data(), arguments.size(), nullptr, resultInterface,
                          reinterpret_cast<void**>(result.GetAddressOf())),
        "Compile");

  HRESULT status = E_FAIL;
  ComPtr<ID3DBlob> code, messages;
  result->GetStatus(&status);
  result->GetErrorBuffer(&messages);
  job.log += textOf(messages.Get()).c_str();
  check(status, "DXC");
  result->GetResult(&code);
  return textOf(code.Get());
}
