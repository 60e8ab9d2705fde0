import { type Runner } from "./backend.js";
import { UNWRITTEN } from "./webgpu.js";
import { jobOf, outputsOf, type Job } from "./compute.js";
import { request, wine, type Reply } from "./wine.js";

/** D3DCOMPILE flags. */
export const FXC = { skipOptimization: 1 << 2, level3: 1 << 15 } as const;

/** The reply's output, if the job ended with neither an error nor a warning. */
export function cleanOutput({ status, log, output }: Reply): Uint8Array {
  if (status !== "ok" || log !== "") throw new Error(`Direct3D host: ${status}\n${log}`);
  return output;
}

/** The settings of the host's `dispatch` command. */
export function dispatchSettings(
  { groups, outputWords }: Omit<Job, "input" | "source">,
  flags: number = FXC.level3,
): Record<string, string | number> {
  return { command: "dispatch", flags, groups, outputWords, fill: UNWRITTEN };
}

function direct3d(mode: string, flags: number, preamble = ""): Runner {
  return {
    name: `HLSL on Direct3D 11, FXC ${mode}`,
    language: "hlsl",
    missing: wine.missing,
    async run(program) {
      const job = jobOf("hlsl", program);
      const reply = await request(dispatchSettings(job, flags), {
        source: preamble + job.source,
        input: job.input,
      });
      return outputsOf(program.passes, new Uint32Array(cleanOutput(reply).buffer));
    },
  };
}

export const optimised: Runner = direct3d("/O3", FXC.level3);
// Unoptimised, FXC copies every constant table into registers and then remarks on their number.
export const unoptimised: Runner = direct3d(
  "/Od",
  FXC.skipOptimization,
  "#pragma warning(disable: 4714)\n",
);

/** FXC's listing of a shader. Throws on any warning. */
export async function fxcListing(source: string, profile = "cs_5_0"): Promise<string> {
  return new TextDecoder().decode(
    cleanOutput(await request({ command: "fxc", profile, flags: FXC.level3 }, { source })),
  );
}
