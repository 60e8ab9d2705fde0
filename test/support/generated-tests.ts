import { join } from "node:path";
import { generate, type GenerateOptions } from "../../generator/index.js";

/** Generates kernels with their tests, and declares those tests in the calling file. */
export async function declareGeneratedTests(options: GenerateOptions) {
  const { missing } = await generate(options);
  const tests = missing.filter((path) => path.startsWith("test/"));
  if (tests.length === 0) throw new Error("no tests were generated");
  for (const path of tests) await import(join(options.out, path));
}
