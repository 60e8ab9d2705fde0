import type { TargetName } from "../options.js";
import type { Target } from "./plan.js";

/** Loaded on demand, so that a shader-only run never pays for the TypeScript tooling. */
export const TARGETS: Readonly<Record<TargetName, () => Promise<{ target: Target }>>> = {
  ts: () => import("./ts/index.js"),
  wgsl: () => import("./wgsl.js"),
  hlsl: () => import("./hlsl.js"),
  test: () => import("./test.js"),
};
