import { roundEven } from "./bits.js";
import { linearToSrgb, srgbToLinear } from "./srgb.js";
import type { ChannelInfo, FormatInfo, Rounding } from "./types.js";

/** Changes the colour space of `count` texels in place. */
export type Recolor = (values: Float32Array, count: number) => void;

/** Codes from 0 to 1 in a channel that a swap chain takes as sRGB-encoded; 0 in a linear one. */
function encodedScale(format: FormatInfo, { type, bits }: ChannelInfo): number {
  if (type === "unorm") return 2 ** bits - 1;
  if (type === "xr-bias") return 510;
  // An `srgb` channel applies the curve by itself, so its values are linear too.
  if (["float", "mantissa", "srgb"].includes(type)) return 0;
  throw new TypeError(`${format.name}: swapChain does not apply to ${type} channels`);
}

/** Recovers a code's exact value, which unpacking has rounded to float32, before the curve. */
function decoder(scale: number): (value: number) => number {
  return (value) => srgbToLinear(Math.round(value * scale) / scale);
}

/** Rounds to the code here: a float32 between the curve and the packer would round twice. */
function encoder(scale: number, rounding?: Rounding): (value: number) => number {
  if (rounding !== "toward-zero") return (value) => roundEven(linearToSrgb(value) * scale) / scale;
  // Aim inside the code's interval, since the float32 nearest its start may lie below it.
  return (value) => (Math.floor(linearToSrgb(value) * scale) + 0.25) / scale;
}

/**
 * The formats to convert between so that tables do the work where they can. Opposite linear
 * values, an sRGB twin stands in for its UNORM format; opposite encoded ones, the reverse.
 */
export function swapChainViews(
  source: FormatInfo,
  target: FormatInfo,
  formats: readonly FormatInfo[],
): FormatInfo[] {
  const pair = [source, target];
  const encoded = pair.every((format) =>
    format.channels.some(
      ({ name, type }) => name !== "a" && ["unorm", "srgb", "xr-bias"].includes(type),
    ),
  );
  return pair.map((format) => {
    const twin = encoded ? format.linearTwin : format.srgbTwin;
    return formats.find(({ name }) => name === twin) ?? format;
  });
}

/** The step between unpacking `source` and packing `target`, on values with the target's channels. */
export function swapChainStep(
  source: FormatInfo,
  target: FormatInfo,
  rounding?: Rounding,
): Recolor {
  const curves = target.components.map((name) => {
    const [from, to] = [source, target].map((format) =>
      format.channels.find((each) => each.name === name),
    );
    if (name === "a" || !from || !to) return undefined;
    const [fromScale, toScale] = [encodedScale(source, from), encodedScale(target, to)];
    if (fromScale > 0 === toScale > 0) return undefined;
    return toScale > 0 ? encoder(toScale, rounding ?? to.rounding) : decoder(fromScale);
  });
  return (values, count) => {
    curves.forEach((curve, channel) => {
      if (!curve) return;
      for (let i = channel; i < count * curves.length; i += curves.length)
        values[i] = curve(values[i]);
    });
  };
}
