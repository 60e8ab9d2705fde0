import { formats } from "../../generated/ts/index.js";
import { formatTable } from "./table.js";

export function runList(json?: boolean): void {
  if (json) return console.log(JSON.stringify(formats, null, 2));
  const rows = formats.map((format) => [
    format.name,
    `${format.dxgi ?? "-"}`,
    `${format.bitsPerTexel}`,
    format.kind,
    format.webgpuTexture ?? "-",
    format.webgpuVertex ?? "-",
  ]);
  console.log(
    formatTable([["format", "DXGI", "bits", "values", "WebGPU texture", "WebGPU vertex"], ...rows]),
  );
}
