import { fileURLToPath } from "node:url";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { LongestFirst } from "./test/support/order.js";
import { Summary } from "./test/support/summary.js";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** `npm test` is the mode "node", and `npm run test:all` "all". With neither, any file can be named. */
const FILES: Readonly<Record<string, string[]>> = {
  node: [
    "test/{catalogue,library}/*.test.ts",
    "test/generator/{design,output,record-spec,spec}.test.ts",
    "test/kernel/refusals.test.ts",
  ],
  all: ["test/**/*.test.ts"],
};

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      { find: /^texelsmith$/, replacement: path("generated/ts/index.ts") },
      { find: /^texelsmith\/webgpu$/, replacement: path("adapters/webgpu.ts") },
      { find: /^texelsmith\/testing$/, replacement: path("test/testers/index.ts") },
      { find: /^texelsmith\/formats\/(.*)$/, replacement: path("generated/ts/$1.ts") },
    ],
  },
  test: {
    include: FILES[mode] ?? ["generated/**/*.test.ts", ...FILES.all],
    globalSetup: "test/support/setup.ts",
    sequence: { sequencer: LongestFirst },
    // Files share their process's GPU devices and the oracle's answers.
    isolate: false,
    env: { TEXELSMITH_EVERY_BACKEND: "1", TEXELSMITH_NODE_ONLY: mode === "node" ? "1" : "" },
    // One more than the cores, since a worker often waits for the Direct3D host that they share.
    maxWorkers: Math.min(availableParallelism() + 1, 4),
    // The oracle makes many short-lived BigInts.
    execArgv: ["--max-old-space-size=4096", "--min-semi-space-size=64"],
    testTimeout: 300_000,
    hookTimeout: 600_000,
    silent: "passed-only",
    reporters: ["dot", new Summary(mode === "node")],
  },
}));
