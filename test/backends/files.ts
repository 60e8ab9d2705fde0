import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";

const ROOT = dirname(createRequire(import.meta.url).resolve("texelsmith/package.json"));

/** For what is built once and kept. */
export const CACHE: string = join(
  process.env.XDG_CACHE_HOME || join(homedir(), ".cache"),
  "texelsmith",
);

/** A file of a program that runs shaders for the tests. The package has these as they are. */
export function hostPath(...segments: string[]): string {
  return join(ROOT, "test/backends/hosts", ...segments);
}

export async function inTemporaryFolder<T>(action: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "texelsmith-"));
  try {
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** What a command prints for this input. Failing, or any word on its error stream, is thrown. */
export function pipe(
  command: string,
  args: readonly string[],
  input?: Uint8Array,
  cwd?: string,
): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { cwd, encoding: "buffer", maxBuffer: 1 << 30 } as const;
    const child = execFile(command, args, options, (error, stdout, stderr) => {
      if (!error && stderr.length === 0) return resolve(stdout);
      reject(new Error(`${command}: ${stderr.length > 0 ? stderr : `${error!.message}${stdout}`}`));
    });
    // A command that fails before reading closes the pipe, and its own message says why.
    child.stdin!.on("error", () => {}).end(input);
  });
}

export function wordsOf(bytes: Uint8Array): Uint32Array {
  return new Uint32Array(new Uint8Array(bytes).buffer);
}
