import { execFile, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { commands, once, type Backend } from "./backend.js";
import { CACHE, hostPath } from "./files.js";

const require = createRequire(import.meta.url);
const SOURCES = hostPath("direct3d");
const DLLS = ["d3dcompiler_47.dll", "dxcompiler.dll"];
const MINGW = "x86_64-w64-mingw32-g++";

/** Long enough for a first start, and for the longest dispatch of the exhaustive sweep. */
const DEADLINE_MS = 280_000;

const tools = commands(
  "Wine",
  ["wine", "wineserver", MINGW, "xvfb-run", "xauth", "flock"],
  "wine wine64 g++-mingw-w64-x86-64-win32 xvfb xauth libgl1 libgl1-mesa-dri",
);

/** Microsoft's compilers come with the `webgpu` package. */
function dllFolder(): string | undefined {
  try {
    return join(dirname(require.resolve("webgpu")), "dist/win32-x64");
  } catch {
    return undefined;
  }
}

export const wine: Backend = {
  name: tools.name,
  missing: async () =>
    (await tools.missing()) ?? (dllFolder() ? undefined : "run: npm install --save-dev webgpu"),
};

/** The folder of the host program, which is built once for each version of its sources. */
const hostFolder = once(async (): Promise<string> => {
  const hash = createHash("sha256");
  for (const name of readdirSync(SOURCES).sort()) hash.update(readFileSync(join(SOURCES, name)));
  for (const name of DLLS) hash.update(String(statSync(join(dllFolder()!, name)).size));
  const folder = join(CACHE, `host-${hash.digest("hex").slice(0, 12)}`);
  if (existsSync(folder)) return folder;

  mkdirSync(CACHE, { recursive: true });
  const build = mkdtempSync(join(CACHE, "build-"));
  try {
    const flags = ["-std=c++17", "-O1", "-s", "-static", "-Wall", "-Wextra", "-Werror"];
    await promisify(execFile)(MINGW, [
      ...flags,
      join(SOURCES, "main.cpp"),
      "-o",
      join(build, "host.exe"),
      "-ld3d11",
      "-ld3dcompiler_47",
    ]);
    for (const name of DLLS) copyFileSync(join(dllFolder()!, name), join(build, name));
    mkdirSync(join(build, "jobs"));
    renameSync(build, folder);
  } catch (error) {
    // Another test process may have got there first.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(build, { recursive: true, force: true });
  }
  return folder;
});

const LOCK_HELD = 75;

/**
 * Runs the host until it has been idle for a while, unless another process already does. Starting
 * Wine takes seconds, so all test processes share one host. Resolves to whether this call ran it.
 */
function serve(folder: string): Promise<boolean> {
  // Wine's services would hold a pipe open for ever, and its server must not outlive the display.
  const script = "xvfb-run -a sh -c 'wine host.exe; wineserver -k; wineserver -w' >host.log 2>&1";
  const child = spawn(
    "flock",
    ["-n", "-o", "-E", `${LOCK_HELD}`, join(CACHE, "wine.lock"), "sh", "-c", script],
    {
      cwd: folder,
      detached: true,
      stdio: "ignore",
      env: {
        ...process.env,
        WINEPREFIX: join(CACHE, "wine"),
        WINEDEBUG: "-all",
        // Without "=n" Wine puts a partial compiler of its own in place of FXC.
        WINEDLLOVERRIDES: "d3dcompiler_47=n;mscoree=;mshtml=;winedbg.exe=",
        LIBGL_ALWAYS_SOFTWARE: "1",
      },
    },
  );
  child.unref();
  return new Promise((resolve) =>
    child.on("exit", (code) => resolve(code !== LOCK_HELD)).on("error", () => resolve(true)),
  );
}

export interface Reply {
  /** "ok", "failed", or "unsupported" when the device lacks a format. */
  readonly status: string;
  /** Compiler messages, or the cause of a failure. */
  readonly log: string;
  readonly output: Uint8Array;
}

/** When the host last answered this process. It stays up for 15 seconds after a job. */
let answered = -Infinity;

async function untilDone(folder: string, job: string): Promise<void> {
  const start = Date.now();
  // Forking a large test process is slow, so a host that should be up gets time to answer first.
  let [serving, runs, nextTry] = [false, 0, Math.max(start, answered + 12_000)];
  while (!existsSync(`${job}.done`)) {
    // A host may have been on its way out as the job arrived, so a second is given its chance.
    if (runs > 1 || Date.now() - start > DEADLINE_MS) {
      const log = existsSync(join(folder, "host.log"))
        ? readFileSync(join(folder, "host.log"), "utf8")
        : "";
      throw new Error(`the Direct3D host under Wine did not answer\n${log}`);
    }
    if (!serving && Date.now() >= nextTry) {
      serving = true;
      void serve(folder).then(
        (ran) => ([serving, runs, nextTry] = [false, runs + Number(ran), Date.now() + 1000]),
      );
    }
    await sleep(5);
  }
  answered = Date.now();
}

/** Has the host carry out one job. `hosts/direct3d/main.cpp` lists the commands and their settings. */
export async function request(
  settings: Record<string, string | number>,
  files: Record<string, string | ArrayBufferView>,
): Promise<Reply> {
  const folder = await hostFolder();
  const job = mkdtempSync(join(folder, "jobs", "job"));
  try {
    writeFileSync(
      join(job, "settings"),
      Object.entries(settings)
        .map(([key, value]) => `${key}=${value}\n`)
        .join(""),
    );
    for (const [name, data] of Object.entries(files))
      writeFileSync(join(job, name), data as string | Uint8Array);
    renameSync(job, `${job}.todo`);
    await untilDone(folder, job);
    const read = (name: string): Buffer => readFileSync(join(`${job}.done`, name));
    return {
      status: read("status").toString(),
      log: read("log").toString().trim(),
      output: new Uint8Array(read("output")),
    };
  } finally {
    for (const state of ["", ".todo", ".busy", ".done"])
      rmSync(job + state, { recursive: true, force: true });
  }
}
