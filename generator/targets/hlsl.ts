import type { Target } from "../plan.js";
import { hlsl } from "./hlsl-language.js";
import { planShaders } from "./shader/plan.js";

export const target: Target = {
  plan: (catalogue, settings) => planShaders(catalogue, settings, hlsl, "hlsli"),
};
