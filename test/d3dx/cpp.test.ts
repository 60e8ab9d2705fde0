import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { commands } from "../backends/backend.js";
import { ROOT, scratchFolders, write } from "../support/files.js";
import { succeed } from "../support/process.js";
import { need } from "../testers/availability.js";
import { expectBits, inputOf } from "../testers/compare.js";
import {
  casesFor,
  expectOriginal,
  EXTRA_HEADER,
  functionsIn,
  HELPER_CASES,
} from "../support/d3dx.js";
import { D3DX_FUNCTIONS } from "./interface.js";

const scratch = scratchFolders();
const MINGW = "x86_64-w64-mingw32-g++";
const FLAGS = ["-Wall", "-Wextra", "-Wpedantic", "-Werror", `-I${join(ROOT, "generated/hlsl")}`];
const INCLUDE = '#include "D3DX_DXGIFormatConvertExtra.inl"\n';
const EXTRAS = functionsIn(EXTRA_HEADER);
const ALL = [...D3DX_FUNCTIONS, ...EXTRAS];

/** Applies the function named by the first argument to the file named by the second, in place. */
const MAIN = `${INCLUDE}
#include <cstdio>
#include <vector>
using namespace DirectX;
void helpers(FLOAT one, FLOAT not_a_number);

template <class Result, class Parameter>
void apply(Result (*function)(Parameter), const char* path) {
  std::vector<Result> results;
  std::FILE* file = std::fopen(path, "rb");
  for (Parameter each; std::fread(&each, sizeof each, 1, file) == 1;) results.push_back(function(each));
  file = std::freopen(path, "wb", file);
  std::fwrite(results.data(), sizeof(Result), results.size(), file);
  std::fclose(file);
}

int main(int count, char** arguments) {
  if (count == 1) return helpers(1.0f, std::nanf("")), 0;
  ${ALL.map(({ name, result, parameter }) => `if (!std::strcmp(arguments[1], "${name}")) apply<${result}, ${parameter}>(${name}, arguments[2]);`).join("\n  ")}
}`;

/** C++ must also answer where a cast would be undefined. */
const CPP_CASES = [
  ...HELPER_CASES,
  ["D3DX_FLOAT_to_UINT(not_a_number, 255.0f)", 0],
  ["D3DX_FLOAT_to_INT(not_a_number, 127.0f)", 0],
  ["D3DX_FLOAT_to_UINT(-one, 255.0f)", 0],
  ["D3DX_FLOAT_to_INT(one, 1e30f)", 2 ** 31],
];

const SECOND = `${INCLUDE}
#include <cstdio>
using namespace DirectX;
void helpers(FLOAT one, FLOAT not_a_number) {
  ${CPP_CASES.map(([call]) => `std::printf("%.17g\\n", FLOAT(${call}));`).join("\n  ")}
  if (D3DX_FLOAT4_to_R8G8B8A8_UNORM(XMFLOAT4(one, 0, 0, 0)) != 255) std::puts("wrong");
}`;

describe("as C++", () => {
  it.for([false, true])(
    "every function runs under UBSan, from two translation units (exact: %s)",
    async (exact, context) => {
      await need(commands("g++", ["g++"], "g++"), context);
      const folder = scratch();
      const sources = [write(folder, "main.cpp", MAIN), write(folder, "second.cpp", SECOND)];
      const sanitizer = [
        "-fsanitize=undefined,float-cast-overflow,float-divide-by-zero",
        "-fno-sanitize-recover=all",
      ];
      const program = join(folder, "program");
      await succeed("g++", [
        ...FLAGS,
        "-std=c++11",
        "-O1",
        ...sanitizer,
        ...(exact ? ["-DTEXELSMITH_EXACT"] : []),
        ...sources,
        "-o",
        program,
      ]);

      expect((await succeed(program, [])).trim().split("\n").map(Number)).toEqual(
        CPP_CASES.map(([, result]) => result),
      );
      for (const each of ALL) {
        const cases = casesFor(each);
        const file = write(folder, "data", new Uint8Array(inputOf(cases).buffer));
        await succeed(program, [each.name, file]);
        const output = new Uint32Array(new Uint8Array(readFileSync(file)).buffer);
        (exact || EXTRAS.includes(each) ? expectBits : expectOriginal)(each.name, cases, output);
      }
    },
  );

  it.for([
    ["alone", "", ""],
    ["after windows.h", "#include <windows.h>\n", ""],
    ["with its own structs", "#define TEXELSMITH_NO_DIRECTXMATH\n", ""],
    [
      "after windows.h with its min and max",
      // MinGW's C++ library turns them off, where Microsoft's leaves them.
      "#include <windows.h>\n#include <cstdio>\n#include <vector>\n#define min(a, b) !\n#define max(a, b) !\n",
      "#ifndef min\n#error The macro was not restored.\n#endif\n",
    ],
    [
      "after windows.h with NOMINMAX",
      "#ifndef NOMINMAX\n#define NOMINMAX\n#endif\n#include <windows.h>\n",
      "",
    ],
    ["before windows.h and DirectXMath", "", "#include <windows.h>\n#include <directxmath.h>\n"],
    ["after DirectXMath, exact", "#include <directxmath.h>\n#define TEXELSMITH_EXACT\n", ""],
  ])("MinGW links two translation units with the header %s", async ([, before, after], context) => {
    await need(commands("MinGW", [MINGW], "g++-mingw-w64-x86-64-win32"), context);
    const folder = scratch();
    const sources = [MAIN, SECOND].map((source, index) =>
      write(folder, `unit${index}.cpp`, before + source.replace(INCLUDE, INCLUDE + after)),
    );
    await succeed(MINGW, [...FLAGS, ...sources, "-o", join(folder, "program.exe")]);
    expect(readFileSync(join(folder, "program.exe")).subarray(0, 2).toString()).toBe("MZ");
  });
});
