// A record of one field is swept as the format of one channel that has its bits.
import type { Syntax } from "../backends/syntax.js";
import type { Field } from "../oracle/record.js";
import type { Channel } from "../oracle/channel.js";
import { wordOf } from "../testers/inputs.js";
import type { Shader } from "./sweep.js";
import type { Entry, Task } from "./tasks.js";

/** For a run-time range. The lower end is not on the grid of the upper. */
const ENDS = [-417.31, 8848.86] as const;

export interface SweptRecord {
  readonly type: string;
  readonly field: string;
  readonly takesEnds: boolean;
}

export function fieldTasks(
  { name, fields: [field] }: { name: string; fields: Field[] },
  folder: string,
): Task[] {
  const takesEnds = field.range === "runtime";
  const channel = { ...field, name: "r", range: takesEnds ? ENDS : field.range } as Channel;
  const format: Entry = {
    name: name.replace(/\B[A-Z]/g, "_$&"),
    channels: [channel],
    folder,
    record: { type: name, field: field.name!, takesEnds },
  };
  const label = `${field.type}${field.bits} ${takesEnds ? "run-time range" : field.curve}`;
  return [true, false].map((packing) => ({
    format,
    packing,
    routes: [],
    covers: [`${packing ? "en" : "de"}code ${label}`],
  }));
}

type Bulk = (input: unknown, options: { into: unknown; ranges?: object }) => void;

/** The record's array function, called as a format's is. */
export function asFormatArray(bulk: Bulk, { field }: SweptRecord, packing: boolean): Bulk {
  const ranges = { [field]: { min: ENDS[0], max: ENDS[1] } };
  return (input, { into }) =>
    packing
      ? bulk({ [field]: input }, { into, ranges })
      : bulk(input, { into: { [field]: into }, ranges });
}

export function fieldKernel(
  syntax: Syntax,
  file: string,
  { type, field, takesEnds }: SweptRecord,
  packing: boolean,
): Omit<Shader, "library"> {
  const ranges = takesEnds ? ", ranges" : "";
  // The lowest bit of `first` is 0, but no compiler can tell, and so none folds the ends.
  const ends = ["min", "max"].map(
    (end, index) =>
      `ranges.${field}_${end} = ${syntax.fromWord("float", `(${wordOf(ENDS[index])}u | (first & 1u))`)};`,
  );
  return {
    kernel: (list) =>
      packing
        ? `repack_${file}_${field}(0u, ${list}${ranges})`
        : `unpack_${file}_${field}(${list}${ranges})`,
    prelude: takesEnds ? [syntax.declare(`${type}Ranges`, "ranges"), ...ends] : [],
  };
}

export function withoutRecordSimd(kernels: { simd: unknown }, action: () => void): void {
  const { simd } = kernels;
  kernels.simd = undefined;
  try {
    action();
  } finally {
    kernels.simd = simd;
  }
}
