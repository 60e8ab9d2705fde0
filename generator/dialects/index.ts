import { c } from "./c.js";
import { glsl } from "./glsl.js";
import { hlsl } from "./hlsl.js";
import { wgsl } from "./wgsl.js";

/** The languages that the kernel templates are written out in. Each is a target of that name. */
export const DIALECTS = { wgsl, hlsl, glsl, c } as const;

export type DialectName = keyof typeof DIALECTS;

export const DIALECT_NAMES = Object.keys(DIALECTS) as DialectName[];
