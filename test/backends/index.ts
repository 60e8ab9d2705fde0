import type { Compiler, Runner } from "./backend.js";
import { C_RUNNERS } from "./c.js";
import { DAWN_RUNNERS } from "./dawn.js";
import { optimised, unoptimised } from "./direct3d.js";
import { dxc } from "./dxc.js";
import { naga, nagaWebgl } from "./naga.js";
import { webgl } from "./webgl.js";

export const GPU_RUNNERS: readonly Runner[] = [
  ...DAWN_RUNNERS,
  nagaWebgl,
  optimised,
  unoptimised,
  dxc,
  webgl,
];

export const RUNNERS: readonly Runner[] = [...GPU_RUNNERS, ...C_RUNNERS];

export const COMPILERS: readonly Compiler[] = [naga];
