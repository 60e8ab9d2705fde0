import { HELPERS, planHelpers } from "../../targets/kernels/helpers.js";
import type { KernelTarget } from "../../targets/kernels/language.js";
import { planD3dx } from "./d3dx.js";
import { hlsl } from "./dialect.js";

export const target: KernelTarget = {
  ...hlsl,
  words: { language: "HLSL", fields: hlsl.reserved, types: hlsl.reserved },
  approximates: true,
  moreFiles: (catalogue, settings) => [
    ...planHelpers(hlsl, settings, [HELPERS]),
    ...planD3dx(catalogue, settings),
  ],
};
