import { TABLE_BYTES } from "../../../templates/ts/runtime/memory-map.js";
import type { Format, Packer } from "../../model/format.js";
import type { Codec } from "../../types/numeric-type.js";
import { flatPass, isFlat } from "./flat.js";
import { declarations } from "./language.js";
import { planarPass } from "./planar.js";
import { sectionRenderer } from "./section.js";

export interface SimdKernel {
  /** For `wat/kernel.hbs`. */
  readonly model: object;
  readonly tables: { address: number; name: string }[];
}

/** Packs with `packer`, or with none unpacks. */
export function simdKernel(format: Format, packer?: Packer): SimdKernel {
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
    ...declarations(pass.lines),
    packing: Boolean(packer),
    valueStep: pass.blocks * format.texels * format.components.length * 4,
    packedStep: pass.blocks * format.bytes,
  };
  return { tables, model };
}
