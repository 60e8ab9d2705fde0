import { TABLE_BYTES } from "../../../templates/ts/runtime/memory-map.js";
import type { Component, Field, Format, Packer } from "../../model/format.js";
import { piecesOf, storedCodes, wordTerms, type Stored } from "../../model/placement.js";
import { mask, range } from "../../numbers.js";
import { renderTemplate } from "../../templates.js";
import type { Codec } from "../../types/numeric-type.js";
import { loadBlocks, storeBlocks } from "./blocks.js";
import { declarations, integer, wat } from "./language.js";
import { get, loadPlanes, set, storePlanes } from "./shuffles.js";

export interface SimdKernel {
  /** For `wat/kernel.hbs`. */
  readonly model: object;
  readonly tables: { address: number; name: string }[];
}

function shift(instruction: string, expression: string, amount: number): string {
  return amount === 0 ? expression : `(i32x4.${instruction} ${expression} (i32.const ${amount}))`;
}

function extract(format: Format, field: Field, signExtended = false): string {
  const pieces = piecesOf(field);
  const joined = pieces.map((piece) =>
    shift("shl", shift("shr_u", get(`word${piece.word}`), piece.shift), piece.skipped),
  );
  const [source, low] =
    pieces.length > 1
      ? [`(v128.or ${joined.join(" ")})`, 0]
      : [get(`word${pieces[0].word}`), pieces[0].shift];
  if (signExtended)
    return shift("shr_s", shift("shl", source, 32 - field.bits - low), 32 - field.bits);
  const end = field.offset + field.bits;
  const topmost = pieces.length === 1 && (end % 32 === 0 || end === format.bytes * 8);
  const lowered = shift("shr_u", source, low);
  return topmost ? lowered : `(v128.and ${lowered} ${integer(mask(field.bits))})`;
}

/** Packs with `packer`, or with none unpacks. Each channel is converted as a vector of four blocks. */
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
  const section = (codec: Codec, model: object): string[] => {
    const address = tables.find(({ name }) => name === tableOf(codec))?.address;
    const text = renderTemplate(wat, `types/${codec.partial}`, {
      ...codec.flags,
      ...codec.constants,
      address,
      ...model,
    });
    return text.split("\n").filter(Boolean);
  };
  const local = (component: Component, texel: number): string =>
    `${component.name}${format.texels > 1 ? texel : ""}`;
  const convert = ({ component, texel }: Stored, input: string): string[] => {
    const name = local(component!, texel);
    const body = section(codecs[component!.index], packer ? { encode: true } : { decode: true });
    if (body.length === 0) return packer ? [] : [set(name, input)];
    return [
      `;; ${name}: ${component!.spec.type}, ${component!.spec.bits} bits`,
      set("x", input),
      ...body,
      set(name, get("x")),
    ];
  };
  const channels = storedCodes(format).filter(({ component }) => component);
  const planes = (name: typeof local): string[] =>
    range(format.texels).flatMap((texel) =>
      format.components.map((component) => name(component, texel)),
    );

  let lines: string[];
  if (packer) {
    const sharing = format.components.filter(({ index }) => codecs[index].sharesExponent);
    const operands = sharing.map((component) => local(component, 0));
    lines = [
      ...loadPlanes("values", planes(local)),
      ...(format.exponent ? section(codecs[sharing[0].index], { exponent: true, operands }) : []),
      ...channels.flatMap((stored) => convert(stored, get(local(stored.component!, stored.texel)))),
      ...wordTerms(format).flatMap((terms, word) =>
        terms.map(({ component, texel, shift: left, skipped }, index) => {
          const code = shift(
            "shl",
            shift("shr_u", get(component ? local(component, texel) : "exponent"), skipped),
            left,
          );
          return set(`word${word}`, index === 0 ? code : `(v128.or ${get(`word${word}`)} ${code})`);
        }),
      ),
      ...storeBlocks(format.bytes),
    ];
  } else {
    lines = [
      ...loadBlocks(format.bytes),
      ...(format.exponent ? [set("exponent", extract(format, format.exponent))] : []),
      ...channels.flatMap((stored) =>
        convert(
          stored,
          extract(format, stored.field, codecs[stored.component!.index].signExtended),
        ),
      ),
      ...storePlanes(
        "values",
        planes((component, texel) => local(component, component.fields[texel] ? texel : 0)),
      ),
    ];
  }
  const valueStep = format.texels * format.components.length * 16;
  return {
    tables,
    model: {
      packing: Boolean(packer),
      lines,
      ...declarations(lines),
      valueStep,
      packedStep: format.bytes * 4,
      blockStep: 4,
    },
  };
}
