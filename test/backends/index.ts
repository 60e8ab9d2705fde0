import type { Compiler, Runner, ShaderLanguage } from "./backend.js";
import { DAWN_RUNNERS } from "./dawn.js";
import { dxc, optimised, unoptimised } from "./direct3d.js";
import { naga } from "./naga.js";

export const RUNNERS: readonly Runner[] = [...DAWN_RUNNERS, optimised, unoptimised];

export const COMPILERS: Readonly<Record<ShaderLanguage, Compiler>> = { wgsl: naga, hlsl: dxc };
