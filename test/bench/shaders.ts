import { render } from "../../generator/index.js";
import { wine } from "../backends/wine.js";
import { D3DX_FUNCTIONS, ORIGINAL_SLOTS } from "../d3dx/interface.js";
import { kernelSlots, slotsOf } from "../d3dx/slots.js";
import { report } from "./measure.js";

export async function benchShaders(): Promise<void> {
  const remedy = await wine.missing();
  if (remedy) return console.log(`\nShader costs were not measured; ${remedy}`);
  const [exact, fast] = await Promise.all(
    (["exact", "fast"] as const).map((precision) => render({ targets: ["hlsl"], precision })),
  );
  const rows: [string, ...number[]][] = [];
  for (const each of D3DX_FUNCTIONS) {
    const kernels = each.name.endsWith("_inexact")
      ? []
      : [await kernelSlots(fast, each), await kernelSlots(exact, each)];
    rows.push([
      each.name,
      ORIGINAL_SLOTS[each.name],
      await slotsOf(exact.get("hlsl/D3DX_DXGIFormatConvert.inl")!, each),
      ...kernels,
    ]);
  }
  const total = (label: string, counted: typeof rows): (string | number)[] => [
    label,
    ...[1, 2, 3, 4].map(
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
  report("FXC instruction slots, with a load and a store", [
    ["function", "Microsoft's header", "our header", "fast kernel", "exact kernel"],
    ...all.map((row) => [0, 1, 2, 3, 4].map((column) => `${row[column] ?? ""}`)),
  ]);
}
