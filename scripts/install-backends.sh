#!/usr/bin/env bash
# Installs the Debian packages that the tests and the benchmark need and this machine lacks.
set -euo pipefail

packages=(
  chromium-common libvulkan1 # Dawn on SwiftShader
  libegl1 libgles2 libgl1-mesa-dri # Dawn on llvmpipe
  wine wine64 g++-mingw-w64-x86-64-win32 xvfb xauth libgl1 # FXC, DXC and Direct3D 11
  libvulkan-dev mesa-vulkan-drivers # lavapipe, as a judge of Vulkan's formats
  llvm-15 llvm-15-runtime # running DXC's output
  g++ clang # the C headers, and the D3DX header as C++
  gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user # C on AArch64, for TEXELSMITH_MORE
  glslang-tools # the reference GLSL compiler
  chromium # WebGL 2 and the browser examples
  git # installing from a git URL, and reading earlier releases
  libglm-dev libyuv-dev # the benchmark's native peers
)

if ! command -v dpkg-query >/dev/null; then
  echo "This is not Debian. Install the equivalents of: ${packages[*]}" >&2
  exit 0
fi

missing=()
for package in "${packages[@]}"; do
  status=$(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null || true)
  grep -qx installed <<<"$status" || missing+=("$package")
done

if ((${#missing[@]} == 0)); then
  echo "Every Debian package that the tests need is installed."
  exit 0
fi

echo "Installing Debian packages: ${missing[*]}"
sudo=()
((EUID == 0)) || sudo=(sudo)
"${sudo[@]}" apt-get update -qq
"${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
