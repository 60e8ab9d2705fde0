import type { Rounding } from "../../runtime/types.js";
import { range, sum } from "../numbers.js";
import { SLOTS, type FormatSpec, type VariantSpec } from "../spec/schema.js";
import { NUMERIC_TYPES, valueKind } from "../types/index.js";
import { ROUNDINGS, type ChannelSpec, type Codec, type ValueKind } from "../types/numeric-type.js";
import { applyVariant, placeChannels, type PlacedChannel } from "../spec/channels.js";
import { snakeCase, wordsOf, type Words } from "./names.js";

/** A run of bits in the block. */
export interface Field {
  readonly offset: number;
  readonly bits: number;
}

/** One of a texel's values. */
export interface Component {
  readonly name: string;
  /** Its place among the format's values. */
  readonly index: number;
  readonly spec: ChannelSpec;
  /** One field for each texel of the block, or a single one that they share. */
  readonly fields: readonly Field[];
}

/** One way to pack a format: by its channels' own rules, or by a variant's. */
export interface Packer {
  readonly variant?: VariantSpec;
  /** The words that set its functions apart from the default's. */
  readonly suffix: Words;
  /** One for each component. */
  readonly codecs: readonly Codec[];
  /** The rules that callers may ask for and get this packer. */
  readonly roundings: readonly Rounding[];
}

export interface Format {
  readonly spec: FormatSpec;
  readonly source: string;
  readonly name: string;
  readonly words: Words;
  readonly fileName: string;
  readonly kind: ValueKind;
  /** A block is the unit of storage: one texel, or the several that share its bytes. */
  readonly texels: number;
  readonly bytes: number;
  readonly wordCount: number;
  readonly channels: readonly PlacedChannel[];
  /** In r, g, b, a order. */
  readonly components: readonly Component[];
  readonly exponent?: Field;
  /** The default comes first, and its codecs are the ones that unpack. */
  readonly packers: readonly Packer[];
}

export function roundingOf(channel: ChannelSpec): Rounding | undefined {
  return channel.rounding ?? NUMERIC_TYPES.get(channel.type)?.rounding;
}

/** Equal for two codecs exactly when they generate the same code. */
export function codecKey({ partial, flags, constants }: Codec): string {
  return JSON.stringify([partial, flags, constants]);
}

function fieldOf({ offset, spec }: PlacedChannel): Field {
  return { offset, bits: spec.bits };
}

function componentsOf(channels: readonly PlacedChannel[]): Component[] {
  return range(4)
    .map((slot) =>
      channels
        .filter(({ spec }) => spec.name !== undefined && SLOTS[spec.name] === slot)
        .sort((a, b) => a.spec.texel! - b.spec.texel!),
    )
    .filter((copies) => copies.length > 0)
    .map((copies, index) => {
      const { spec } = copies[0];
      return { name: spec.name!, index, spec, fields: copies.map(fieldOf) };
    });
}

export function resolveFormat(spec: FormatSpec, source: string): Format {
  const channels = placeChannels(spec.channels);
  const components = componentsOf(channels);
  const exponent = channels.find((channel) => channel.spec.type === "exponent");
  const kind = valueKind(spec.channels);
  const codecsFor = (variant?: VariantSpec): Codec[] =>
    components.map((component) => {
      const channel = variant ? applyVariant(component.spec, variant) : component.spec;
      return NUMERIC_TYPES.get(channel.type)!.codec(channel, {
        kind,
        rounding: roundingOf(channel) ?? "toward-zero",
        exponentBits: exponent?.spec.bits ?? 0,
      });
    });

  const variants = spec.variants ?? [];
  const codecs = codecsFor();
  // The default packer answers to each rule that would change none of its channels.
  const roundings = ROUNDINGS.filter(
    (rounding) =>
      !variants.some((variant) => variant.rounding === rounding) &&
      codecsFor({ rounding }).every((codec, index) => codecKey(codec) === codecKey(codecs[index])),
  );
  const bits = sum(spec.channels.map((channel) => channel.bits));
  const words = wordsOf(spec.name);
  return {
    spec,
    source,
    name: spec.name,
    words,
    fileName: snakeCase(words),
    kind,
    texels: spec.texels ?? 1,
    bytes: bits / 8,
    wordCount: Math.ceil(bits / 32),
    channels,
    components,
    exponent: exponent && fieldOf(exponent),
    packers: [
      { suffix: [], codecs, roundings },
      ...variants.map((variant) => ({
        variant,
        suffix: wordsOf(variant.rounding),
        codecs: codecsFor(variant),
        roundings: [variant.rounding],
      })),
    ],
  };
}
