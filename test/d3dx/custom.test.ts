// Any format of 32-bit texels may be listed under `d3dx`, or land in the extra header.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { render } from "../../generator/index.js";
import { commands } from "../backends/backend.js";
import { optimised } from "../backends/direct3d.js";
import { dxc } from "../backends/dxc.js";
import { Oracle } from "../oracle/format.js";
import { functionsIn } from "../support/d3dx.js";
import { scratchFolders, write } from "../support/files.js";
import { inventedFormat } from "../support/invented-formats.js";
import { run } from "../support/process.js";
import { need } from "../testers/availability.js";
import { casesFromBlocks, casesFromValues } from "../testers/cases.js";
import { expectBits } from "../testers/compare.js";
import { randomWords } from "../testers/random.js";
import { runTrials } from "../testers/shader.js";

const scratch = scratchFolders();
const each = (names: string, channel: object) => [...names].map((name) => ({ name, ...channel }));

const layouts = [
  [...each("rgb", { bits: 10, type: "srgb" }), { name: "a", bits: 2, type: "unorm" }],
  [...each("rgb", { bits: 8, type: "srgb", rounding: "toward-zero" }), { bits: 8, type: "unused" }],
  [
    ...each("r", { bits: 8, type: "srgb" }),
    ...each("gb", { bits: 6, type: "srgb" }),
    { name: "a", bits: 12, type: "snorm" },
  ],
  [...each("rgb", { bits: 10, type: "sint" }), { bits: 2, type: "unused" }],
  [...each("rgb", { bits: 10, type: "uint" }), { bits: 2, type: "unused" }],
  [{ name: "r", bits: 32, type: "fixed", fractionBits: 16 }],
  ...fc
    .sample(inventedFormat, { seed: 1, numRuns: 400, unbiased: true })
    .filter(({ channels, texels }) => !texels && new Oracle({ channels }).bytes === 4)
    .slice(0, 10)
    .map(({ channels }) => channels),
];
const formats = ["LISTED", "OTHER"].flatMap((group) =>
  layouts.map((channels, index) => ({ name: `${group}_${index}`, channels })),
);
const d3dx = formats.map(({ name }) => name).filter((name) => name.startsWith("LISTED"));

describe.each(["", "#define TEXELSMITH_EXACT\n"])(
  "headers for a spec of one's own, after %j",
  async (define) => {
    const spec = write(scratch(), "spec.json", JSON.stringify({ formats, d3dx }));
    const files = await render({ specs: [spec], targets: ["hlsl"] });
    const library =
      define + [...files].flatMap(([path, text]) => (path.endsWith(".inl") ? [text] : [])).join("");
    const trials = functionsIn(library).map(({ name, format, packing }) => {
      const oracle = new Oracle(formats.find((other) => other.name === format)!);
      const blocks = [...randomWords(name, 256)].map(BigInt);
      const cases = packing
        ? casesFromValues(
            oracle,
            blocks.map((block) => oracle.unpack(block)),
          )
        : casesFromBlocks(oracle, blocks);
      return { name, cases };
    });

    it.for([optimised, dxc])(
      "run in $name, exactly where they are meant to",
      async (runner, context) => {
        await need(runner, context);
        expect(trials.length).toBeGreaterThan(formats.length * 2);
        // Wine takes a quarter of the constants that Direct3D does, so the long tables go alone.
        const isLong = ({ cases }) =>
          cases.oracle.channels.some(({ type, bits }) => type === "srgb" && bits > 8);
        for (const batch of [
          trials.filter((each) => !isLong(each)),
          ...trials.filter(isLong).map((each) => [each]),
        ]) {
          const outputs = await runTrials(runner, library, batch);
          batch.forEach(({ name, cases }, index) => {
            if (define || name.includes("OTHER")) expectBits(name, cases, outputs[index]);
          });
        }
      },
    );

    it("compile as C++", async (context) => {
      await need(commands("g++", ["g++"], "g++"), context);
      const flags = ["-std=c++11", "-fsyntax-only", "-Wall", "-Wextra", "-Wpedantic"];
      expect(await run("g++", [...flags, write(scratch(), "all.cpp", library)])).toEqual({
        code: 0,
        stdout: "",
        stderr: "",
      });
    });
  },
);
