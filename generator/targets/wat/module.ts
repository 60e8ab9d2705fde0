import type { Format, Packer } from "../../model/format.js";
import { snakeCase } from "../../spec/names.js";
import { describePacker } from "../describe.js";
import { tablesFor, type TableSlot } from "./codec.js";
import { flatPass, isFlat } from "./flat.js";
import { planarPass, type Planes } from "./planar.js";

/** The model of one function of wat/module.hbs, and what its caller has to know. */
export interface SimdKernel {
  readonly entry: string;
  readonly tables: readonly TableSlot[];
}

function kernelOf(format: Format, packer?: Packer): SimdKernel {
  const { record } = packer ?? format;
  const packing = packer !== undefined;
  const tables = tablesFor(record, packing);
  const planes: Planes = (field, component) =>
    field.components[component] + (format.texels > 1 ? record.fields.indexOf(field) : "");
  const model = {
    ...(isFlat(record)
      ? flatPass(record, packing, tables)
      : planarPass(record, planes, packing, tables)),
    entry: packer ? snakeCase(["pack", ...packer.suffix]) : "unpack",
    title: packer ? `Packs${describePacker(packer)}` : "Unpacks",
    packing,
    valueBytes: format.texels * format.components.length * 4,
    tables,
  };
  return model;
}

/** A format's SIMD kernels: its packers in order, and then its unpacker. */
export function simdKernels(format: Format): SimdKernel[] {
  return [...format.packers, undefined].map((packer) => kernelOf(format, packer));
}
