import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { formats, getFormat } from "../../generated/ts/index.js";
import { benchCFormats, benchCompiling, benchCRecords } from "./c.js";
import { benchCalls } from "./calls.js";
import { drawChart } from "./chart.js";
import { benchConvert } from "./convert.js";
import { HEADLINE } from "./data.js";
import { measureKernels, reportKernels } from "./kernels.js";
import { benchLayouts } from "./layouts.js";
import { benchGlm, benchNative } from "./native-peers.js";
import { benchPeers } from "./peers.js";
import { benchGenerator, benchStartUp } from "./processes.js";
import { benchRecordShaders } from "./record-shaders.js";
import { benchRecords } from "./records.js";
import { benchRelease } from "./release.js";
import { benchHalfCrate, benchRustFormats, benchRustRecords } from "./rust.js";
import { benchShaders } from "./shaders.js";
import { benchVertices } from "./vertices.js";

const SECTIONS: Readonly<Record<string, (folder: string) => void | Promise<void>>> = {
  async headline() {
    const speeds = await measureKernels(
      HEADLINE.map((name) => getFormat(name).name),
      21,
    );
    reportKernels("Common formats", speeds);
    const { chart } = program.opts();
    if (chart) writeFileSync(chart, drawChart(speeds));
  },
  release: benchRelease,
  calls: benchCalls,
  convert: benchConvert,
  vertices: benchVertices,
  records: benchRecords,
  layouts: benchLayouts,
  peers: benchPeers,
  native: benchNative,
  glm: benchGlm,
  c: benchCFormats,
  "c-records": benchCRecords,
  compiling: benchCompiling,
  rust: benchRustFormats,
  "rust-half": benchHalfCrate,
  "rust-records": benchRustRecords,
  formats: async () =>
    reportKernels(
      "Every format",
      await measureKernels(
        formats.map(({ name }) => name),
        5,
        ["[0, 1]"],
      ),
    ),
  "start-up": benchStartUp,
  generator: benchGenerator,
  shaders: benchShaders,
  "record-shaders": benchRecordShaders,
};

const program = new Command("bench")
  .addArgument(new Argument("[section...]", "default: all").choices(Object.keys(SECTIONS)))
  .option("--chart <file>", "draw the headline figures as SVG")
  .parse();

if (program.args.length === 1) {
  console.log(
    `\n# ${program.args[0]}: ${cpus()[0].model}, Node ${process.version}. Medians ± half the interquartile range.`,
  );
  const folder = mkdtempSync(join(tmpdir(), "texelsmith-bench-"));
  try {
    await SECTIONS[program.args[0]](folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
} else {
  // Each has a process of its own, so that no section's code is shaped by another's.
  const chart = program.opts().chart ? ["--chart", program.opts().chart] : [];
  for (const name of program.args.length > 0 ? program.args : Object.keys(SECTIONS)) {
    execFileSync(process.execPath, [...process.execArgv, process.argv[1], name, ...chart], {
      stdio: "inherit",
    });
  }
}
