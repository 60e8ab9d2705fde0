import type { Compiler, Runner } from "./backend.js";
import { C_RUNNERS, MORE_C_RUNNERS } from "./c.js";
import { DAWN_RUNNERS } from "./dawn.js";
import { optimised, unoptimised } from "./direct3d.js";
import { dxc, dxc2018 } from "./dxc.js";
import { naga, nagaWebgl } from "./naga.js";
import { oldestRust, RUST_RUNNERS } from "./rust.js";
import { webgl } from "./webgl.js";
import { wgpu } from "./wgpu.js";

export const GPU_RUNNERS: readonly Runner[] = [
  ...DAWN_RUNNERS,
  wgpu,
  nagaWebgl,
  optimised,
  unoptimised,
  dxc,
  webgl,
];

/** These seldom differ from the others, so only TEXELSMITH_MORE adds them. */
const MORE = process.env.TEXELSMITH_MORE ? [dxc2018, ...MORE_C_RUNNERS, oldestRust] : [];

export const RUNNERS: readonly Runner[] = [...GPU_RUNNERS, ...C_RUNNERS, ...RUST_RUNNERS, ...MORE];

export const COMPILERS: readonly Compiler[] = [naga];
