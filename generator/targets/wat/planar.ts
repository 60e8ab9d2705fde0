import type { Component, Field, Format, Packer } from "../../model/format.js";
import { piecesOf, storedCodes, wordTerms, type Stored } from "../../model/placement.js";
import { mask, range } from "../../numbers.js";
import { loadBlocks, storeBlocks } from "./blocks.js";
import { integer } from "./language.js";
import type { Pass, Renderer } from "./section.js";
import { get, loadPlanes, set, storePlanes } from "./shuffles.js";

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

/** Serves any layout: four blocks are transposed, so that each vector holds one channel. */
export function planarPass(format: Format, section: Renderer, packer?: Packer): Pass {
  const { codecs } = packer ?? format.packers[0];
  const local = (component: Component, texel: number): string =>
    `${component.name}${format.texels > 1 ? texel : ""}`;
  const convert = ({ component, texel, field }: Stored): string[] => {
    const name = local(component!, texel);
    const codec = codecs[component!.index];
    const input = packer ? get(name) : extract(format, field, codec.signExtended);
    const [piece, crossed] = piecesOf(field);
    // The shift into place will push the code's top byte out of the word, whatever it holds.
    const topByteLost = piece.shift >= 8 && !crossed;
    const body = section(codec, packer ? { encode: true, topByteLost } : { decode: true });
    if (body.length === 0) return packer ? [] : [set(name, input)];
    return [
      `;; ${name}: ${component!.spec.type}, ${field.bits} bits`,
      set("x", input),
      ...body,
      set(name, get("x")),
    ];
  };
  const channels = storedCodes(format)
    .filter(({ component }) => component)
    .flatMap(convert);
  const planes = range(format.texels).flatMap((texel) =>
    format.components.map((component) =>
      local(component, packer || component.fields[texel] ? texel : 0),
    ),
  );
  const sharing = format.components.filter(({ index }) => codecs[index].sharesExponent);
  const lines = packer
    ? [
        ...loadPlanes("values", planes),
        ...(format.exponent
          ? section(codecs[sharing[0].index], {
              exponent: true,
              operands: sharing.map(({ name }) => name),
            })
          : []),
        ...channels,
        ...wordTerms(format).flatMap((terms, word) =>
          terms.map(({ component, texel, shift: left, skipped }, index) => {
            const code = shift(
              "shl",
              shift("shr_u", get(component ? local(component, texel) : "exponent"), skipped),
              left,
            );
            return set(
              `word${word}`,
              index === 0 ? code : `(v128.or ${get(`word${word}`)} ${code})`,
            );
          }),
        ),
        ...storeBlocks(format.bytes),
      ]
    : [
        ...loadBlocks(format.bytes),
        ...(format.exponent ? [set("exponent", extract(format, format.exponent))] : []),
        ...channels,
        ...storePlanes("values", planes),
      ];
  return { lines, blocks: 4, method: "Lane n of every vector belongs to block n" };
}
