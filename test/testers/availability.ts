import type { TestContext } from "vitest";
import type { Backend } from "../backends/backend.js";

declare module "vitest" {
  interface TaskMeta {
    /** What a test compared with the oracle, for the summary. */
    compared?: { backend: string; formats: number; cases: number };
    /** Why a test could not run here, and the remedy. */
    missing?: string;
  }
}

/** Skips the test, saying why, if the machine lacks the backend. With CI=true that is a failure. */
export async function need(backend: Backend, context: TestContext): Promise<void> {
  // `npm test` keeps to what Node has, so that it takes the same short time on every machine.
  if (process.env.TEXELSMITH_NODE_ONLY && !backend.inNode)
    context.skip("npm run test:all runs this");
  const remedy = await backend.missing();
  if (remedy === undefined) return;
  const message = `${backend.name} is missing: ${remedy}`;
  const { CI, TEXELSMITH_EVERY_BACKEND } = process.env;
  const required = !backend.optional || TEXELSMITH_EVERY_BACKEND;
  if (required && CI && !["false", "0"].includes(CI)) throw new Error(message);
  context.task.meta.missing = message;
  context.skip(message);
}
