import { describe } from "vitest";
import { generate } from "../../generator/index.js";
import { GPU_LANGUAGES } from "../backends/syntax.js";
import { declareFolder, declareInTurns } from "../catalogue/declare.js";
import { scratchFolders } from "../support/files.js";

const scratch = scratchFolders();

describe("fast precision", async () => {
  const options = {
    out: scratch(),
    targets: [...GPU_LANGUAGES, "test"],
    precision: "fast",
  } as const;
  await generate(options);
  await declareFolder(options.out, options, { precision: "exact" });
});

describe("fast records and mappings", () =>
  declareInTurns({
    out: scratch(),
    specs: ["spec/examples"],
    formats: [
      "height",
      "r8_gamma",
      "g_buffer",
      "splat",
      "animation_key",
      "compressed_splat",
      "spz_old_rotation",
      "byte_weights",
      "godot_frame",
      "exposure",
    ],
    targets: [...GPU_LANGUAGES, "test"],
    precision: "fast",
  }));
