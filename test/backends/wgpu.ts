// wgpu, which Bevy and Firefox run WGSL on, by way of Deno.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { extname } from "node:path";
import { createInterface } from "node:readline";
import { aptRemedy, once, USES_OWN_GPU, type Runner } from "./backend.js";
import { jobOf, outputsOf, type Job } from "./compute.js";
import { SWIFTSHADER_ICD } from "./dawn.js";
import { hostPath, wordsOf } from "./files.js";
import { packageRemedy } from "./versions.js";

type Reply = { output: string } | { error: string };

/** One for the whole process. It answers in order, and ends when its input closes. */
const host = once((): ((job: object) => Promise<Reply>) => {
  const deno = createRequire(import.meta.url).resolve("deno/bin.cjs");
  const shared = new URL(`webgpu${extname(import.meta.url)}`, import.meta.url).href;
  const flags = ["run", "--unstable-webgpu", "--allow-read", "--no-config", "--no-lock"];
  // lavapipe takes it too, but spends minutes compiling a shader that reads a table.
  const software = {
    VK_ICD_FILENAMES: SWIFTSHADER_ICD,
    DENO_WEBGPU_BACKEND: "vulkan",
    XDG_RUNTIME_DIR: tmpdir(),
  };
  const child = spawn(
    process.execPath,
    [deno, ...flags, hostPath("wgpu", "main.js"), shared, USES_OWN_GPU ? "" : "SwiftShader"],
    {
      env: {
        ...process.env,
        DENO_NO_UPDATE_CHECK: "1",
        NO_COLOR: "1",
        ...(!USES_OWN_GPU && software),
      },
    },
  );
  const [stdin, stdout, stderr] = child.stdio as unknown as Socket[];
  const replies = createInterface({ input: stdout })[Symbol.asyncIterator]();
  let [log, waiting] = ["", 0];
  stderr.on("data", (text) => (log += text));
  // A host that has died says why in its log.
  stdin.on("error", () => {});
  for (const each of [child, stdin, stdout, stderr]) each.unref();
  return async (job) => {
    if (waiting++ === 0) stdout.ref();
    stdin.write(`${JSON.stringify(job)}\n`);
    const { done, value } = await replies.next();
    if (--waiting === 0) stdout.unref();
    return done ? { error: `Deno stopped\n${log}` } : JSON.parse(value);
  };
});

export async function dispatchOnWgpu({ input, ...job }: Job): Promise<Uint32Array> {
  const reply = await host()({
    ...job,
    input: Buffer.from(input.buffer, input.byteOffset, input.byteLength).toString("base64"),
  });
  if ("error" in reply) throw new Error(reply.error);
  return wordsOf(Buffer.from(reply.output, "base64"));
}

export const wgpu: Runner = {
  name: `WGSL on wgpu, ${USES_OWN_GPU ? "this machine's GPU" : "SwiftShader"}`,
  language: "wgsl",
  optional: true,
  missing: async () =>
    packageRemedy("deno") ??
    (USES_OWN_GPU || existsSync(SWIFTSHADER_ICD)
      ? undefined
      : aptRemedy("chromium-common libvulkan1")),
  run: async (program) => outputsOf(program.passes, await dispatchOnWgpu(jobOf("wgsl", program))),
};
