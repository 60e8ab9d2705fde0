import { DIALECTS } from "../dialects/index.js";
import type { TargetName } from "../options.js";
import { kernelTarget } from "./kernels/index.js";
import type { Target } from "./plan.js";

/** Some load on demand, so that a shader-only run never pays for the TypeScript tooling. */
export async function loadTarget(name: TargetName): Promise<Target> {
  if (name === "ts") return (await import("./ts/index.js")).target;
  if (name === "js") return (await import("./js.js")).target;
  if (name === "test") return (await import("./test.js")).target;
  return kernelTarget(DIALECTS[name]);
}
