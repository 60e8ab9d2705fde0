import type { Target } from "./plan.js";
import { planD3dx } from "./d3dx.js";
import { hlsl } from "./hlsl-language.js";
import { planShaders } from "./shader/plan.js";

export const target: Target = {
  plan: (catalogue, settings) => [
    ...planShaders(catalogue, settings, hlsl, "hlsli"),
    ...planD3dx(catalogue),
  ],
};
