// The Direct3D 11 device and the resources that jobs make on it.
#pragma once

#include <d3d11.h>

#include "job.h"

struct Device {
  ComPtr<ID3D11Device> device;
  ComPtr<ID3D11DeviceContext> context;

  Device() {
    const D3D_FEATURE_LEVEL level = D3D_FEATURE_LEVEL_11_0;
    check(D3D11CreateDevice(nullptr, D3D_DRIVER_TYPE_HARDWARE, nullptr, 0, &level, 1,
                            D3D11_SDK_VERSION, &device, nullptr, &context),
          "D3D11CreateDevice");
  }

  DXGI_FORMAT require(UINT number, UINT capability) const {
    const auto format = static_cast<DXGI_FORMAT>(number);
    UINT support = 0;
    if (FAILED(device->CheckFormatSupport(format, &support)) || !(support & capability)) {
      throw Unsupported("the device cannot use format " + std::to_string(number) + " this way");
    }
    return format;
  }

  ComPtr<ID3D11Buffer> buffer(const void* data, size_t size, UINT bind, UINT stride = 4) const {
    D3D11_BUFFER_DESC description = {};
    description.ByteWidth = size;
    description.BindFlags = bind;
    if (bind != D3D11_BIND_VERTEX_BUFFER) {
      description.MiscFlags = D3D11_RESOURCE_MISC_BUFFER_STRUCTURED;
      description.StructureByteStride = stride;
    }
    const D3D11_SUBRESOURCE_DATA contents = {data, 0, 0};
    ComPtr<ID3D11Buffer> result;
    check(device->CreateBuffer(&description, &contents, &result), "CreateBuffer");
    return result;
  }

  // With no bind flags, a staging texture. With no data, an empty one.
  ComPtr<ID3D11Texture2D> texture(const Job& job, DXGI_FORMAT format, UINT bind,
                                  const std::string& data = "") const {
    D3D11_TEXTURE2D_DESC description = {};
    description.Width = job.number("width");
    description.Height = job.number("height");
    description.MipLevels = description.ArraySize = description.SampleDesc.Count = 1;
    description.Format = format;
    description.BindFlags = bind;
    description.Usage = bind ? D3D11_USAGE_DEFAULT : D3D11_USAGE_STAGING;
    description.CPUAccessFlags = bind ? 0 : D3D11_CPU_ACCESS_READ;
    const D3D11_SUBRESOURCE_DATA contents = {data.data(), UINT(data.size() / description.Height), 0};
    ComPtr<ID3D11Texture2D> result;
    check(device->CreateTexture2D(&description, data.empty() ? nullptr : &contents, &result),
          "CreateTexture2D");
    return result;
  }

  std::string read(ID3D11Resource* source, ID3D11Resource* staging, size_t rowBytes,
                   UINT rows) const {
    context->CopyResource(staging, source);
    D3D11_MAPPED_SUBRESOURCE mapped;
    check(context->Map(staging, 0, D3D11_MAP_READ, 0, &mapped), "Map");
    std::string bytes;
    for (UINT row = 0; row < rows; row++) {
      bytes.append(static_cast<const char*>(mapped.pData) + row * mapped.RowPitch, rowBytes);
    }
    context->Unmap(staging, 0);
    context->ClearState();
    return bytes;
  }

  std::string read(ID3D11Buffer* source, size_t size) const {
    const D3D11_BUFFER_DESC description = {UINT(size), D3D11_USAGE_STAGING, 0,
                                           D3D11_CPU_ACCESS_READ, 0, 0};
    ComPtr<ID3D11Buffer> staging;
    check(device->CreateBuffer(&description, nullptr, &staging), "CreateBuffer");
    return read(source, staging.Get(), size, 1);
  }
};
