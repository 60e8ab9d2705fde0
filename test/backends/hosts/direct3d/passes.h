// The commands that run shaders.
#pragma once

#include "compilers.h"
#include "device.h"

inline void runCompute(Device& gpu, Job& job, const char* file, ID3D11UnorderedAccessView* target,
                       UINT x, UINT y) {
  const auto code = compileFxc(job, file, "main", "cs_5_0");
  ComPtr<ID3D11ComputeShader> shader;
  check(gpu.device->CreateComputeShader(code->GetBufferPointer(), code->GetBufferSize(), nullptr,
                                        &shader),
        "CreateComputeShader");
  gpu.context->CSSetShader(shader.Get(), nullptr, 0);
  gpu.context->CSSetUnorderedAccessViews(0, 1, &target, nullptr);
  gpu.context->Dispatch(x, y, 1);
  gpu.context->ClearState();
}

// The input as a texture, first edited in place through an R32_UINT view if the job asks for it.
inline ComPtr<ID3D11ShaderResourceView> textureView(Device& gpu, Job& job) {
  D3D11_SHADER_RESOURCE_VIEW_DESC typed = {};
  typed.Format = gpu.require(job.number("viewFormat"), D3D11_FORMAT_SUPPORT_SHADER_LOAD);
  typed.ViewDimension = D3D11_SRV_DIMENSION_TEXTURE2D;
  typed.Texture2D.MipLevels = 1;
  const bool edits = job.has("editGroupSize");
  const UINT bind = D3D11_BIND_SHADER_RESOURCE | (edits ? D3D11_BIND_UNORDERED_ACCESS : 0);
  const auto format = gpu.require(job.number("textureFormat"), D3D11_FORMAT_SUPPORT_TEXTURE2D);
  const auto texture = gpu.texture(job, format, bind, job.read("input"));
  if (edits) {
    D3D11_UNORDERED_ACCESS_VIEW_DESC words = {};
    words.Format = DXGI_FORMAT_R32_UINT;
    words.ViewDimension = D3D11_UAV_DIMENSION_TEXTURE2D;
    ComPtr<ID3D11UnorderedAccessView> target;
    check(gpu.device->CreateUnorderedAccessView(texture.Get(), &words, &target), "R32_UINT view");
    const UINT size = job.number("editGroupSize");
    runCompute(gpu, job, "edit", target.Get(), job.number("width") / size,
               job.number("height") / size);
  }
  ComPtr<ID3D11ShaderResourceView> view;
  check(gpu.device->CreateShaderResourceView(texture.Get(), &typed, &view), "typed view");
  return view;
}

inline std::string dispatch(Device& gpu, Job& job) {
  ComPtr<ID3D11ShaderResourceView> view;
  const bool textured = job.has("textureFormat");
  if (textured) {
    view = textureView(gpu, job);
  } else {
    const std::string data = job.read("input");
    const auto input = gpu.buffer(data.data(), data.size(), D3D11_BIND_SHADER_RESOURCE,
                                  job.number("inputStride", 4));
    check(gpu.device->CreateShaderResourceView(input.Get(), nullptr, &view), "buffer view");
  }
  gpu.context->CSSetShaderResources(textured ? 1 : 0, 1, view.GetAddressOf());

  const std::vector<UINT> fill(job.number("outputWords"), job.number("fill"));
  const auto output = gpu.buffer(fill.data(), fill.size() * 4, D3D11_BIND_UNORDERED_ACCESS,
                                 job.number("outputStride", 4));
  ComPtr<ID3D11UnorderedAccessView> target;
  check(gpu.device->CreateUnorderedAccessView(output.Get(), nullptr, &target), "output view");
  runCompute(gpu, job, "source", target.Get(), job.number("groups"), 1);
  return gpu.read(output.Get(), fill.size() * 4);
}

inline std::string draw(Device& gpu, Job& job) {
  const UINT width = job.number("width"), height = job.number("height");
  D3D11_INPUT_ELEMENT_DESC attribute = {};
  attribute.SemanticName = "VALUE";
  attribute.Format = gpu.require(job.number("vertexFormat"), D3D11_FORMAT_SUPPORT_IA_VERTEX_BUFFER);
  const auto format = gpu.require(job.number("targetFormat"), D3D11_FORMAT_SUPPORT_RENDER_TARGET);

  const auto vertexCode = compileFxc(job, "source", "place", "vs_5_0");
  const auto pixelCode = compileFxc(job, "source", "shade", "ps_5_0");
  ComPtr<ID3D11InputLayout> layout;
  ComPtr<ID3D11VertexShader> vertexShader;
  ComPtr<ID3D11PixelShader> pixelShader;
  check(gpu.device->CreateInputLayout(&attribute, 1, vertexCode->GetBufferPointer(),
                                      vertexCode->GetBufferSize(), &layout),
        "CreateInputLayout");
  check(gpu.device->CreateVertexShader(vertexCode->GetBufferPointer(), vertexCode->GetBufferSize(),
                                       nullptr, &vertexShader),
        "CreateVertexShader");
  check(gpu.device->CreatePixelShader(pixelCode->GetBufferPointer(), pixelCode->GetBufferSize(),
                                      nullptr, &pixelShader),
        "CreatePixelShader");

  const std::string data = job.read("input");
  const auto vertices = gpu.buffer(data.data(), data.size(), D3D11_BIND_VERTEX_BUFFER);
  const auto texture = gpu.texture(job, format, D3D11_BIND_RENDER_TARGET);
  ComPtr<ID3D11RenderTargetView> target;
  check(gpu.device->CreateRenderTargetView(texture.Get(), nullptr, &target), "target view");

  const UINT stride = data.size() / (width * height), offset = 0;
  const D3D11_VIEWPORT viewport = {0, 0, float(width), float(height), 0, 1};
  gpu.context->IASetInputLayout(layout.Get());
  gpu.context->IASetVertexBuffers(0, 1, vertices.GetAddressOf(), &stride, &offset);
  gpu.context->IASetPrimitiveTopology(D3D11_PRIMITIVE_TOPOLOGY_POINTLIST);
  gpu.context->VSSetShader(vertexShader.Get(), nullptr, 0);
  gpu.context->RSSetViewports(1, &viewport);
  gpu.context->PSSetShader(pixelShader.Get(), nullptr, 0);
  gpu.context->OMSetRenderTargets(1, target.GetAddressOf(), nullptr);
  gpu.context->Draw(width * height, 0);
  return gpu.read(texture.Get(), gpu.texture(job, format, 0).Get(),
                  width * job.number("texelBytes"), height);
}
