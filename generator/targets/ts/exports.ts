// What the index exports from the other modules.
import type { Catalogue } from "../../model/catalogue.js";
import { moduleNames } from "./names.js";

export interface ExportData {
  /** Below `ts`, with no extension. */
  readonly module: string;
  readonly values: readonly string[];
  readonly types: readonly string[];
}

const TYPES =
  `Allocation ByteLayout ChannelInfo ConvertOptions FormatInfo FormatSelector PackedInput
  PackedView PackOptions RecordOptions Rounding UnpackOptions UnpackRecordOptions UnsupportedInfo
  ValueArray`.split(/\s+/);

export function exportsOf({ formats, structs }: Catalogue): ExportData[] {
  return [
    { module: "runtime/core/srgb", values: ["linearToSrgb", "srgbToLinear"], types: [] },
    { module: "runtime/types", values: [], types: TYPES },
    ...[...formats, ...structs].map((entry) => ({
      module: entry.fileName,
      values: Object.values(moduleNames(entry)).flat(),
      types: "typeName" in entry ? [entry.typeName, `${entry.typeName}Columns`] : [],
    })),
  ];
}
