import { commentSafe, wrap } from "../text.js";
import type { Format, Packer } from "../model/format.js";
import type { Span } from "../model/placement.js";

export function bitSpan({ offset, bits }: Span): string {
  return bits === 1 ? `${offset}` : `${offset}-${offset + bits - 1}`;
}

/** The comment lines under a format's banner: its names, its description and its layout. */
export function describeFormat({ name, spec, channels, texels, record }: Format): string[] {
  const { bytes } = record;
  const aliases = [spec.webgpuTexture, spec.webgpuVertex, ...(spec.aliases ?? [])].filter(Boolean);
  const size = `${bytes * 8} bits for ${texels === 1 ? "each texel" : `${texels} texels`}`;
  const rows = channels.map(({ offset, spec: { name = "", texel = "", bits, type } }) => {
    const span = bitSpan({ offset, bits });
    return `  ${span.padStart(bytes > 12 ? 7 : 5)}  ${`${name}${texel}`.padEnd(texels > 1 ? 2 : 1)}  ${type}`;
  });
  return [
    ...wrap(`${name}${aliases.length > 0 ? ` (${aliases.join(", ")})` : ""}: ${size}.`),
    ...(spec.description?.trim() ? wrap(commentSafe(spec.description)) : []),
    ...rows,
  ];
}

/** The end of a sentence about a pack function. */
export function describePacker({ variant }: Packer): string {
  if (!variant) return "";
  return `, rounding ${variant.rounding}${variant.overflow === "infinity" ? " and overflowing to infinity" : ""}`;
}
