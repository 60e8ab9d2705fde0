import { TABLE_BYTES } from "../../../runtime/memory-map.js";
import { describePacker } from "../../model/describe.js";
import type { Format, Packer } from "../../model/format.js";
import type { Codec } from "../../types/numeric-type.js";
import { flatPass, isFlat } from "./flat.js";
import { constantsOf, localsOf } from "./language.js";
import { planarPass } from "./planar.js";
import { sectionRenderer } from "./section.js";

/** Where a kernel expects a table. */
export interface TableSlot {
  readonly address: number;
  readonly name: string;
}

function kernelOf(
  format: Format,
  packer?: Packer,
): { model: object; lines: string[]; tables: TableSlot[] } {
  const { codecs } = packer ?? format.packers[0];
  const tableOf = (codec: Codec): string | undefined =>
    codec.tables?.[packer ? "encodeName" : "decodeName"];
  const tables = [...new Set(codecs.flatMap((codec) => tableOf(codec) ?? []))].map(
    (name, slot) => ({
      name,
      address: (slot + (packer ? 0 : 4)) * TABLE_BYTES,
    }),
  );
  const section = sectionRenderer(
    (codec) => tables.find(({ name }) => name === tableOf(codec))?.address,
  );
  const pass = (isFlat(format, codecs) ? flatPass : planarPass)(format, section, packer);
  const model = {
    ...pass,
    title: packer ? `Packs${describePacker(packer)}` : "Unpacks",
    constants: constantsOf(pass.lines),
    valueStep: pass.blocks * format.texels * format.components.length * 4,
    packedStep: pass.blocks * format.bytes,
  };
  return { tables, model, lines: pass.lines };
}

/** A format's SIMD kernels, and the tables of each: its packers in order, then its unpacker. */
export function simdModule(format: Format): { model: object; tables: TableSlot[][] } {
  const kernels = [...format.packers, undefined].map((packer) => kernelOf(format, packer));
  // With the same locals in every function, like code assembles to like bytes and compresses.
  const localRows = localsOf(kernels.flatMap(({ lines }) => lines));
  return {
    model: { localRows, kernels: kernels.map(({ model }) => model) },
    tables: kernels.map(({ tables }) => tables),
  };
}
