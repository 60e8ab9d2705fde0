import { HELPERS, planHelpers } from "../../targets/kernels/helpers.js";
import type { KernelTarget } from "../../targets/kernels/language.js";
import { anyWord } from "../../text.js";
import { glsl } from "./dialect.js";
import { RESERVED } from "./words.js";

export const target: KernelTarget = {
  ...glsl,
  words: { language: "GLSL", fields: anyWord(RESERVED), types: anyWord(RESERVED) },
  approximates: true,
  moreFiles: (_, settings) => planHelpers(glsl, settings, [HELPERS]),
};
