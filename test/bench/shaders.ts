import { render } from "../../generator/index.js";
import { SYNTAX } from "../backends/syntax.js";
import { wine } from "../backends/wine.js";
import { D3DX_FUNCTIONS, ORIGINAL_SLOTS, type D3dxFunction } from "../d3dx/interface.js";
import { kernelSlots, slotsOf } from "../d3dx/slots.js";
import { report } from "./measure.js";
import { radeonCounter, type VectorCount } from "./radeon.js";

function kernelInstructions(
  count: VectorCount,
  files: ReadonlyMap<string, string>,
  { format, packing, kind, lanes }: D3dxFunction,
): number {
  const [name, type] = [format.toLowerCase(), SYNTAX.glsl.type(kind, lanes)];
  const library = files.get(`glsl/${name}.glsl`)!;
  return packing
    ? count(library, type, "uint", `pack_${name}(value)`)
    : count(library, "uint", type, `unpack_${name}(value)`);
}

export async function benchShaders(folder: string): Promise<void> {
  const remedy = await wine.missing();
  if (remedy) return console.log(`\nShader costs were not measured; ${remedy}`);
  const [exact, fast] = await Promise.all(
    (["exact", "fast"] as const).map((precision) =>
      render({ targets: ["hlsl", "glsl"], precision }),
    ),
  );
  const count = radeonCounter(folder);
  const rows: [string, ...number[]][] = [];
  for (const each of D3DX_FUNCTIONS) {
    const kernels = each.name.endsWith("_inexact")
      ? []
      : [
          await kernelSlots(fast, each),
          await kernelSlots(exact, each),
          kernelInstructions(count, fast, each),
          kernelInstructions(count, exact, each),
        ];
    rows.push([
      each.name,
      ORIGINAL_SLOTS[each.name],
      await slotsOf(exact.get("hlsl/D3DX_DXGIFormatConvert.inl")!, each),
      ...kernels,
    ]);
  }
  const total = (label: string, counted: typeof rows): (string | number)[] => [
    label,
    ...[1, 2, 3, 4, 5, 6].map(
      (column) => counted.reduce((sum, row) => sum + (row[column] as number), 0) || "",
    ),
  ];
  const all = [
    ...rows,
    total("all 35", rows),
    total(
      "all but _inexact",
      rows.filter((row) => row.length > 3),
    ),
  ];
  report("FXC's slots, and vector instructions on RDNA 2, with a load and a store", [
    [
      "function",
      "Microsoft's header",
      "our header",
      "fast",
      "exact",
      "RDNA 2, fast",
      "RDNA 2, exact",
    ],
    ...all.map((row) => [0, 1, 2, 3, 4, 5, 6].map((column) => `${row[column] ?? ""}`)),
  ]);
}
