import { describe } from "vitest";
import { render } from "../../generator/index.js";
import { GPU_LANGUAGES } from "../backends/syntax.js";
import { read, scratchFolders } from "../support/files.js";
import { declareGeneratedTests } from "../support/generated-tests.js";

const scratch = scratchFolders();
const code = (text: string) => text.replace(/^\s*\/\/.*\n/gm, "");

describe("fast precision", async () => {
  // A format whose code is the exact one has that one's tests.
  const files = await render({ targets: GPU_LANGUAGES, precision: "fast" });
  const changed = [...files].filter(
    ([path, text]) => code(text) !== code(read(`generated/${path}`)),
  );
  const formats = changed.map(([path]) => /\/(\w+)\./.exec(path)![1]);
  await declareGeneratedTests({
    out: scratch(),
    formats,
    targets: [...GPU_LANGUAGES, "test"],
    precision: "fast",
  });
});

describe("fast records and mappings", () =>
  declareGeneratedTests({
    out: scratch(),
    specs: ["spec/examples"],
    formats: ["height", "r8_gamma", "g_buffer", "splat", "animation_key", "static_vertex"],
    targets: [...GPU_LANGUAGES, "test"],
    precision: "fast",
  }));
