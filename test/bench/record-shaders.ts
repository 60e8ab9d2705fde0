// What records cost in FXC's instruction slots, and in vector instructions on RDNA 2.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "../../generator/index.js";
import { HAND_WRITTEN, slotsOfCall, slotsOfRecord } from "../shaders/record-slots.js";
import { report } from "./measure.js";
import { radeonCounter } from "./radeon.js";

const MAPPINGS = {
  R11G11B10_FLOAT: ["float3", { format: "R11G11B10_FLOAT" }],
  R9G9B9E5_SHAREDEXP: ["float3", { format: "R9G9B9E5_SHAREDEXP" }],
  "unorm 16, range": ["float", { bits: 16, type: "unorm", range: [-100, 100] }],
  "snorm 16, range": ["float", { bits: 16, type: "snorm", range: [-100, 100] }],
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
  const count = radeonCounter(folder);
  const rows: string[][] = [];
  for (const [label, [type, field]] of Object.entries(MAPPINGS)) {
    writeFileSync(
      spec,
      JSON.stringify({ records: [{ name: "One", fields: [{ name: "v", ...field }] }] }),
    );
    const [slots, instructions]: string[][] = [[], []];
    for (const precision of ["fast", "exact"] as const) {
      const files = await render({ specs: [spec], targets: ["hlsl", "glsl"], precision });
      const [hlsl, glsl] = [files.get("hlsl/one.hlsli")!, files.get("glsl/one.glsl")!];
      const ranges = hlsl.includes("OneRanges") ? ", ranges" : "";
      const [pack, unpack] = [`repack_one_v(0u, value${ranges})`, `unpack_one_v(value${ranges})`];
      const library = hlsl + (ranges && "cbuffer Ends { OneRanges ranges; };");
      slots.push(
        `${await slotsOfCall(library, type, "uint", pack)} / ${await slotsOfCall(library, "uint", type, unpack)}`,
      );
      const pushed = glsl + (ranges && "layout(push_constant) uniform Ends { OneRanges ranges; };");
      const vector = type.replace(/float(?=\d)/, "vec");
      instructions.push(
        `${count(pushed, vector, "uint", pack)} / ${count(pushed, "uint", vector, unpack)}`,
      );
    }
    rows.push([label, ...slots, ...instructions]);
  }
  report("Each mapping, pack / unpack", [
    ["field", "FXC, fast", "FXC, exact", "RDNA 2, fast", "RDNA 2, exact"],
    ...rows,
  ]);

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
