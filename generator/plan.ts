import type { Origin } from "./banner.js";
import type { Catalogue } from "./model/catalogue.js";
import type { Settings, TargetName } from "./options.js";
import type { Language } from "./templates.js";

/** One output file, as data. */
export interface PlannedFile extends Origin {
  /** Below the output folder, with forward slashes. */
  readonly path: string;
  readonly language: Language;
  /** A template of that language or, with no model, a file of its folder to copy. */
  readonly template: string;
  readonly model?: object;
}

/** Text by path. */
export type Files = Map<string, string>;

export interface Target {
  plan(catalogue: Catalogue, settings: Settings): PlannedFile[] | Promise<PlannedFile[]>;
  /** Completes the rendered files, where text alone is not enough. */
  finish?(files: Files): Promise<Files>;
}

/** Loaded on demand, so that a shader-only run never pays for the TypeScript tooling. */
export const TARGETS: Readonly<Record<TargetName, () => Promise<{ target: Target }>>> = {
  ts: () => import("./targets/ts/index.js"),
  wgsl: () => import("./targets/wgsl.js"),
  hlsl: () => import("./targets/hlsl.js"),
  test: () => import("./targets/test.js"),
};
