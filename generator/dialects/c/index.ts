import type { KernelTarget } from "../../targets/kernels/language.js";
import { anyWord } from "../../text.js";
import { formatArrays, structArrays } from "./array-loops.js";
import { c } from "./dialect.js";
import { RESERVED } from "./words.js";

export const target: KernelTarget = {
  ...c,
  words: {
    language: "C and C++",
    // The functions of a field called "array" would be those for an array of records.
    fields: anyWord(`${RESERVED} _?array_?`),
    types: c.reserved,
  },
  approximates: false,
  folderFor: (codec) => (codec.hasCpuPath ? "cpu" : undefined),
  formatExtras: formatArrays,
  recordExtras: structArrays,
};
