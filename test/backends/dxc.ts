// No driver here takes DXIL. But DXIL is LLVM bitcode, so LLVM runs what DXC's optimiser made of a shader.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { anyMissing, commands, type Runner } from "./backend.js";
import { UNWRITTEN } from "./webgpu.js";
import { GROUP_SIZE, jobOf, outputsOf, type Job } from "./compute.js";
import { cleanOutput } from "./direct3d.js";
import { hostPath, inTemporaryFolder, pipe, wordsOf } from "./files.js";
import { request, wine } from "./wine.js";

const llvm = commands("LLVM", ["llvm-dis-15", "lli-15"], "llvm-15 llvm-15-runtime");

const BITCODE_MAGIC = Uint8Array.of(0x42, 0x43, 0xc0, 0xde);

/** The shader as LLVM assembly, without what ties it to a GPU. */
async function assemblyOf(container: Uint8Array): Promise<string> {
  const bytes = Buffer.from(container);
  const start = bytes.indexOf(BITCODE_MAGIC);
  // The word before the bitcode is its length.
  const bitcode = bytes.subarray(start, start + bytes.readUInt32LE(start - 4));
  return (await pipe("llvm-dis-15", ["-o", "-"], bitcode))
    .toString()
    .replace(
      /^(source_filename |target |declare .*@dx\.op\.|%dx\.types\.(Handle|ResRet\.i32) = ).*\n/gm,
      "",
    )
    .replace(/^!.*\n|, ![\w.]+ !\d+/gm, "")
    .replace("void @main(", "void @shader(");
}

const TYPES =
  "%dx.types.Handle = type { ptr }\n%dx.types.ResRet.i32 = type { i32, i32, i32, i32, i32 }\n";

function execute(assembly: string, { input, outputWords, groups }: Job): Promise<Uint32Array> {
  const words = new Uint32Array(3 + input.length + outputWords).fill(UNWRITTEN);
  words.set([groups * GROUP_SIZE, input.length, outputWords]);
  words.set(input, 3);
  return inTemporaryFolder(async (folder) => {
    const file = join(folder, "shader.ll");
    writeFileSync(file, TYPES + assembly + readFileSync(hostPath("llvm", "operations.ll"), "utf8"));
    return wordsOf(
      await pipe("lli-15", ["-opaque-pointers", "-O0", file], new Uint8Array(words.buffer)),
    );
  });
}

/** Throws on any warning. Reflection is left out, since it is bitcode too. */
export async function compileDxc(source: string, version: number): Promise<Uint8Array> {
  const settings = {
    command: "dxc",
    arguments: `-T cs_6_0 -E main -Qstrip_reflect -HV ${version}`,
  };
  return cleanOutput(await request(settings, { source }));
}

async function runDxc(job: Job, version: number): Promise<Uint32Array> {
  return execute(await assemblyOf(await compileDxc(job.source, version)), job);
}

function dxcRunner(version: number): Runner {
  return {
    name: `HLSL ${version} from DXC, on LLVM`,
    language: "hlsl",
    optional: true,
    missing: () => anyMissing(wine, llvm),
    run: async (program) =>
      outputsOf(program.passes, await runDxc(jobOf("hlsl", program), version)),
  };
}

export const dxc: Runner = dxcRunner(2021);
export const dxc2018: Runner = dxcRunner(2018);
