import { target as c } from "./c/index.js";
import { target as glsl } from "./glsl/index.js";
import { target as hlsl } from "./hlsl/index.js";
import { target as rust } from "./rust/index.js";
import { target as wgsl } from "./wgsl/index.js";

/** The languages that the kernel templates are written out in. Each is a target of that name. */
export const DIALECTS = { wgsl, hlsl, glsl, c, rust } as const;

export type DialectName = keyof typeof DIALECTS;

export const DIALECT_NAMES = Object.keys(DIALECTS) as DialectName[];
