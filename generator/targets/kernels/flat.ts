import { codecKey, type Conversion, type PackedRecord } from "../../model/record.js";

/** The width of the codes, if they are alike and in order, so that the texels are one long row of them. */
export function flatBits({ fields, bytes }: PackedRecord): number | undefined {
  const [{ conversions }] = fields;
  const [
    {
      codec,
      codes: [{ bits }],
    },
  ] = conversions;
  const isNext = (each: Conversion, place: number): boolean =>
    codecKey(each.codec) === codecKey(codec) && each.codes[0].offset === place * bits;
  const fits =
    fields.length === 1 &&
    codec.hasCpuPath &&
    !codec.sharesExponent &&
    bytes * 8 === conversions.length * bits;
  return fits && [8, 16].includes(bits) && conversions.every(isNext) ? bits : undefined;
}
