import type { Channel, Kind, Rule } from "./channel.js";
import { ruleOf } from "./rules.js";
import { sharedExponent, type SharedExponentRule } from "./shared-exponent.js";

export type Variant = Pick<Channel, "rounding" | "overflow">;

/** A format as a spec file gives it. */
export interface Layout {
  readonly texels?: number;
  readonly channels: readonly Channel[];
}

const PLACES: Readonly<Record<string, number>> = { r: 0, y: 0, g: 1, u: 1, b: 2, v: 2, a: 3 };

/** Packs and unpacks whole blocks by the rules alone. A block is one BigInt. */
export class Oracle {
  readonly kind: Kind;
  readonly texels: number;
  readonly components: number;
  readonly bytes: number;
  readonly words: number;
  readonly channels: readonly Channel[];
  readonly offsets: readonly number[];
  /** For each of a block's values, the index of the channel that holds it. */
  readonly holders: readonly number[];
  /** For each channel; absent where a channel has no rule of its own. */
  readonly rules: readonly (Rule | undefined)[];
  readonly shared?: SharedExponentRule;

  constructor(layout: Layout, variant: Variant = {}, makeRule: typeof ruleOf = ruleOf) {
    const channels = layout.channels.map((channel) => ({ ...channel, ...variant }));
    const named = channels.filter(({ name }) => name !== undefined);
    const types = named.map(({ type }) => type);
    const places = [...new Set(named.map(({ name }) => PLACES[name!]))].sort();
    let end = 0;
    this.channels = channels;
    this.offsets = channels.map(({ bits }) => (end += bits) - bits);
    this.kind = types.every((type) => type === "uint")
      ? "uint"
      : types.every((type) => type.endsWith("int"))
        ? "sint"
        : "float";
    this.texels = layout.texels ?? 1;
    this.components = places.length;
    this.bytes = end / 8;
    this.words = Math.ceil(end / 32);
    this.holders = Array.from({ length: this.texels }).flatMap((_, texel) =>
      places.map((place) =>
        channels.findIndex(
          (each) => PLACES[each.name ?? ""] === place && (each.texel ?? texel) === texel,
        ),
      ),
    );
    this.rules = channels.map((channel) =>
      channel.name && channel.type !== "mantissa" ? makeRule(channel, this.kind) : undefined,
    );
    const exponent = channels.find(({ type }) => type === "exponent");
    if (exponent)
      this.shared = sharedExponent(
        channels.find(({ type }) => type === "mantissa")!,
        exponent,
      );
  }

  /** The block that has these codes in its channels. */
  join(codes: readonly number[]): bigint {
    return codes.reduce(
      (block, code, index) => block | (BigInt(code) << BigInt(this.offsets[index])),
      0n,
    );
  }

  split(block: bigint): number[] {
    return this.channels.map(({ bits }, index) =>
      Number(BigInt.asUintN(bits, block >> BigInt(this.offsets[index]))),
    );
  }

  pack(values: ArrayLike<number>): bigint {
    const valueOf = (channel: number): number => values[this.holders.indexOf(channel)];
    const codes = this.rules.map((rule, channel) => rule?.encode(valueOf(channel)) ?? 0);
    if (this.shared) {
      const mantissas = this.holders.filter((channel) => !this.rules[channel]);
      const shared = this.shared.encode(mantissas.map(valueOf));
      mantissas.forEach((channel, index) => (codes[channel] = shared.codes[index]));
      codes[this.exponentChannel] = shared.exponent;
    }
    return this.join(codes);
  }

  unpack(block: bigint): number[] {
    const codes = this.split(block);
    return this.holders.map(
      (channel) =>
        this.rules[channel]?.decode(codes[channel]) ??
        this.shared!.decode(codes[channel], codes[this.exponentChannel]),
    );
  }

  get exponentChannel(): number {
    return this.channels.findIndex(({ type }) => type === "exponent");
  }
}
