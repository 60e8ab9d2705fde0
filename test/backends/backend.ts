import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

export type ShaderLanguage = "wgsl" | "hlsl";

export interface Backend {
  readonly name: string;
  /** How to get it, if this machine lacks it. */
  missing(): Promise<string | undefined>;
}

/** A compute shader with an entry point `main`, one buffer to read and one to write. */
export interface Job {
  readonly source: string;
  readonly input: Uint32Array;
  readonly outputWords: number;
  readonly groups: number;
}

/** A real compiler and driver. Any warning or error is thrown. */
export interface Runner extends Backend {
  readonly language: ShaderLanguage;
  run(job: Job): Promise<Uint32Array>;
}

/** A compiler whose output is not run. */
export interface Compiler extends Backend {
  /** Its errors and warnings for a compute shader. */
  diagnose(source: string): Promise<string[]>;
}

/** Fills every output buffer before a dispatch, so that a shader that never ran gives no zeros. */
export const UNWRITTEN = 0xdeadbeef;

export function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

export function findCommand(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders
    .map((folder) => join(folder, name))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

export function aptRemedy(packages: string): string {
  return `on Debian, run: apt-get install --no-install-recommends ${packages}`;
}

/** A backend that is some commands on the PATH. */
export function commands(name: string, names: readonly string[], packages: string): Backend {
  return {
    name,
    missing: async () => (names.every(findCommand) ? undefined : aptRemedy(packages)),
  };
}
