import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { formats, getFormat } from "../../generated/ts/index.js";
import { benchCalls } from "./calls.js";
import { drawChart } from "./chart.js";
import { benchGlm } from "./glm.js";
import { benchConvert } from "./convert.js";
import { benchRecords } from "./records.js";
import { benchVertices } from "./vertices.js";
import { measureKernels, reportKernels } from "./kernels.js";
import { benchPeers } from "./peers.js";
import { benchGenerator, benchStartUp } from "./processes.js";
import { benchShaders } from "./shaders.js";

const HEADLINE = [
  "rgba8unorm",
  "rgb10a2unorm",
  "rgba16float",
  "rg11b10ufloat",
  "rgb9e5ufloat",
  "rgba8unorm-srgb",
];

const SECTIONS: Readonly<Record<string, (folder: string) => void | Promise<void>>> = {
  async headline() {
    const speeds = await measureKernels(
      HEADLINE.map((name) => getFormat(name).name),
      31,
    );
    reportKernels("Common formats", speeds);
    const { chart } = program.opts();
    if (chart) writeFileSync(chart, drawChart(speeds));
  },
  calls: benchCalls,
  convert: benchConvert, vertices: benchVertices, records: benchRecords,
 "odd-sizes": async () => reportKernels("Odd sizes", await measureKernels(["R8G8B8_UNORM", "R16G16B16_UNORM", "R16G16B16_SFLOAT", "R10G10B10_XR_BIAS_A2_UNORM"].map((name) => getFormat(name).name), 9)),
  peers: benchPeers,
  glm: benchGlm,
  formats: async () =>
    reportKernels(
      "Every format",
      await measureKernels(
        formats.map(({ name }) => name),
        7,
      ),
    ),
  "start-up": benchStartUp,
  generator: benchGenerator,
  shaders: benchShaders,
};

const program = new Command("bench")
  .addArgument(new Argument("[section...]", "default: all").choices(Object.keys(SECTIONS)))
  .option("--chart <file>", "draw the headline figures as SVG")
  .parse();

console.log(
  `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}. Medians ± half the interquartile range.`,
);
const folder = mkdtempSync(join(tmpdir(), "texelsmith-bench-"));
try {
  for (const name of program.args.length > 0 ? program.args : Object.keys(SECTIONS))
    await SECTIONS[name](folder);
} finally {
  rmSync(folder, { recursive: true });
}
