import { HELPERS, planHelpers } from "../../targets/kernels/helpers.js";
import type { KernelTarget } from "../../targets/kernels/language.js";
import { anyWord } from "../../text.js";
import { planD3dx } from "./d3dx.js";
import { hlsl } from "./dialect.js";
import { RESERVED } from "./words.js";

export const target: KernelTarget = {
  ...hlsl,
  words: { language: "HLSL", fields: anyWord(RESERVED), types: anyWord(RESERVED) },
  approximates: true,
  moreFiles: (catalogue, settings) => [
    ...planHelpers(hlsl, settings, [HELPERS]),
    ...planD3dx(catalogue, settings),
  ],
};
