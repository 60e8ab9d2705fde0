import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

export type ShaderLanguage = "wgsl" | "hlsl" | "glsl" | "c" | "rust";

export interface Backend {
  readonly name: string;
  /** A user's CI may lack it, and is only told so. TEXELSMITH_EVERY_BACKEND makes that a failure. */
  readonly optional?: boolean;
  /** It needs no driver and no other program. */
  readonly inNode?: boolean;
  /** How to get it, if this machine lacks it. */
  missing(): Promise<string | undefined>;
}

/** Code that runs for each `i` below `threads`, reads its inputs with `source(index)`, and gives some words. */
export interface Pass {
  readonly threads: number;
  /** Statements that run once, before the first thread. Only Rust has them. */
  readonly setup?: readonly string[];
  readonly statements: readonly string[];
  readonly words: readonly string[];
}

/** Passes that call on one library, and so are compiled together. */
export interface Program {
  readonly library: string;
  readonly passes: readonly Pass[];
  readonly input: Uint32Array;
}

/** A real compiler and driver. Any warning or error is thrown. */
export interface Runner extends Backend {
  readonly language: ShaderLanguage;
  /** For each pass, the words of each thread in turn. */
  run(program: Program): Promise<Uint32Array[]>;
}

/** A compiler whose output is not run. */
export interface Compiler extends Backend {
  readonly language: ShaderLanguage;
  /** Its errors and warnings. */
  diagnose(program: Program): Promise<string[]>;
}

/** The software drivers are Linux's. Elsewhere, or on request, WebGPU makes its own choice of adapter. */
export const USES_OWN_GPU: boolean =
  Boolean(process.env.TEXELSMITH_GPU) || process.platform !== "linux";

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

/** The first remedy that any of these needs. */
export async function anyMissing(...backends: readonly Backend[]): Promise<string | undefined> {
  for (const backend of backends) {
    const remedy = await backend.missing();
    if (remedy) return remedy;
  }
  return undefined;
}
