import { describe } from "vitest";
import { formats as builtIn } from "texelsmith";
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
  // Vulkan has many formats that only reorder another's channels, and the exact tests prove the order.
  const seen = new Set<string>();
  const formats = builtIn
    .filter(({ name }) => changed.some(([path]) => path.includes(`/${name.toLowerCase()}.`)))
    .filter(({ dxgi, channels }) => {
      const kinds = `${channels
        .filter(({ name }) => name)
        .map(({ type, bits }) => type + bits)
        .sort()}`;
      const isNew = !seen.has(kinds);
      seen.add(kinds);
      return isNew || dxgi !== undefined;
    })
    .map(({ name }) => name);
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
    formats: ["height", "r8_gamma", "g_buffer", "splat", "animation_key"],
    targets: [...GPU_LANGUAGES, "test"],
    precision: "fast",
  }));
