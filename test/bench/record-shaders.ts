// What records cost in FXC's instruction slots.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "../../generator/index.js";
import { HAND_WRITTEN, slotsOfCall, slotsOfRecord } from "../shaders/record-slots.js";
import { report } from "./measure.js";

const MAPPINGS = {
  "unorm 16, range": ["float", { bits: 16, type: "unorm", range: [-100, 100] }],
  "unorm 8, gamma 2.2": ["float", { bits: 8, type: "unorm", gamma: 2.2 }],
  "unorm 12, octahedral": ["float3", { bits: 12, type: "unorm", encoding: "octahedral" }],
  "snorm 16, octahedral": ["float3", { bits: 16, type: "snorm", encoding: "octahedral" }],
  "unorm 10, smallest-three": ["float4", { bits: 10, type: "unorm", encoding: "smallest-three" }],
  "the same, with normalize": [
    "float4",
    { bits: 10, type: "unorm", encoding: "smallest-three", normalize: true },
  ],
  "snorm 10, smallest-three, signMagnitude": [
    "float4",
    { bits: 10, type: "snorm", encoding: "smallest-three", signMagnitude: true },
  ],
  "unorm 8, drop-last of 4": [
    "float4",
    { bits: 8, type: "unorm", encoding: "drop-last", count: 4 },
  ],
  "unorm 16, octahedral-tangent": [
    "float4",
    { bits: 16, type: "unorm", encoding: "octahedral-tangent" },
  ],
  "unorm 8, weights of 4": ["float4", { bits: 8, type: "unorm", encoding: "weights", count: 4 }],
  "unorm 8, log": ["float", { bits: 8, type: "unorm", curve: "log", range: [0.25, 4] }],
  "unorm 16, run-time range": ["float", { bits: 16, type: "unorm", range: "runtime" }],
  "unorm 16, range, big-endian": [
    "float",
    { bits: 16, type: "unorm", range: [-100, 100], at: "8-15 0-7" },
  ],
} as const;

export async function benchRecordShaders(folder: string): Promise<void> {
  const spec = join(folder, "mapping.json");
  const rows: string[][] = [];
  for (const [label, [type, field]] of Object.entries(MAPPINGS)) {
    writeFileSync(
      spec,
      JSON.stringify({ records: [{ name: "One", fields: [{ name: "v", ...field }] }] }),
    );
    const row = [label];
    for (const precision of ["fast", "exact"] as const) {
      const [[, text]] = await render({ specs: [spec], targets: ["hlsl"], precision });
      const ranges = text.includes("OneRanges") ? ", ranges" : "";
      const library = text + (ranges && "cbuffer Ends { OneRanges ranges; };");
      row.push(
        `${await slotsOfCall(library, type, "uint", `repack_one_v(0u, value${ranges})`)} / ${await slotsOfCall(library, "uint", type, `unpack_one_v(value${ranges})`)}`,
      );
    }
    rows.push(row);
  }
  report("FXC slots of each mapping, pack / unpack", [["field", "fast", "exact"], ...rows]);

  const [fast, exact] = await Promise.all(
    (["fast", "exact"] as const).map((precision) =>
      render({ specs: ["spec/examples/records.yaml"], targets: ["hlsl"], precision }),
    ),
  );
  const records: string[][] = [];
  for (const record of HAND_WRITTEN) {
    const libraries = [
      record.library,
      ...[fast, exact].map((files) => files.get(`hlsl/${record.name}.hlsli`)!),
    ];
    records.push([
      record.name,
      ...(await Promise.all(
        libraries.map(async (library) => (await slotsOfRecord(library, record)).join(" / ")),
      )),
    ]);
  }
  report("FXC slots of whole records, pack / unpack", [
    ["record", "by hand", "fast", "exact"],
    ...records,
  ]);
}
