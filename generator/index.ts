export { InputError, SpecError, type SpecProblem } from "./errors.js";
export { generate, type GenerateOptions, type GenerateResult } from "./generate.js";
export type { Precision, RenderOptions, TargetName } from "./options.js";
export { render } from "./render.js";
