// Serves the tests' Direct3D jobs under Wine. A job is a folder in jobs/ whose name goes from
// *.todo through *.busy to *.done, by which time it holds status, log and output.
//
//   fxc       profile, flags: the listing of `source`.
//   dxc       arguments: the DXIL of `source`.
//   dispatch  flags, groups, outputWords, fill: runs `source` with `input` at t0 and returns u0.
//             Their elements are words, or have inputStride and outputStride bytes.
//             With textureFormat, viewFormat, width and height, `input` is a texture at t1, and
//             with editGroupSize the shader `edit` first runs on an R32_UINT view of it.
//   draw      flags, vertexFormat, targetFormat, width, height, texelBytes: draws a point for each
//             vertex of `input` with the shaders `place` and `shade`, and returns the target.
#include "passes.h"

// Long enough to span the gaps within a test run.
constexpr DWORD idleMilliseconds = 15000;

static std::string perform(Job& job) {
  const std::string& command = job.settings.at("command");
  if (command == "fxc") return listFxc(job);
  if (command == "dxc") return compileDxc(job);
  // Never destroyed: releasing a device while the process exits can hang under Wine.
  static Device* gpu = new Device;
  gpu->context->ClearState();
  if (command == "dispatch") return dispatch(*gpu, job);
  if (command == "draw") return draw(*gpu, job);
  throw std::runtime_error("unknown command " + command);
}

static void serve(const std::string& name) {
  const std::string busy = name + ".busy";
  if (!MoveFileA((name + ".todo").c_str(), busy.c_str())) return;
  Job job(busy);
  std::string status = "ok", output;
  try {
    output = perform(job);
  } catch (const std::exception& error) {
    status = dynamic_cast<const Unsupported*>(&error) ? "unsupported" : "failed";
    job.log += error.what();
  }
  job.write("output", output);
  job.write("log", job.log);
  job.write("status", status);
  MoveFileA(busy.c_str(), (name + ".done").c_str());
}

int main() {
  for (DWORD lastJob = GetTickCount(); GetTickCount() - lastJob < idleMilliseconds;) {
    WIN32_FIND_DATAA entry;
    const HANDLE search = FindFirstFileA("jobs\\*.todo", &entry);
    if (search == INVALID_HANDLE_VALUE) {
      Sleep(10);
      continue;
    }
    do {
      const std::string name = entry.cFileName;
      serve("jobs/" + name.substr(0, name.rfind('.')));
    } while (FindNextFileA(search, &entry));
    FindClose(search);
    lastJob = GetTickCount();
  }
}
