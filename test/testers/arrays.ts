import type { Pass, ShaderLanguage } from "../backends/backend.js";
import type { ArrayCall } from "./array-call.js";
import { cArrayPass } from "./c-arrays.js";
import { rustArrayPass } from "./rust-arrays.js";

/** For each language that has array functions. */
export const ARRAY_PASSES: {
  readonly [Language in ShaderLanguage]?: (array: ArrayCall, inputAt: number) => Pass;
} = { c: cArrayPass, rust: rustArrayPass };
