// One kind of conversion, apart from where its texels lie: what a route is chosen for.
import type { Kernel } from "../core/kernel.js";
import type { LinkedFormat } from "../formats/library.js";
import type { ChannelInfo, Rounding } from "../types.js";
import type { Side } from "./channels.js";

/** A channel of the target, and the source's that it takes its value from. With none, it is a constant. */
export interface Link {
  readonly from?: ChannelInfo;
  readonly to: ChannelInfo;
}

export interface Job {
  readonly source: LinkedFormat;
  readonly target: LinkedFormat;
  /** For each of the target's values, a letter of "rgba" or else "0" or "1". */
  readonly picks: string;
  readonly packer: Kernel;
  readonly rounding: Rounding | undefined;
  readonly links: readonly Link[];
  /** Converts adjacent blocks by way of their values. The other routes take their constants and tables from it. */
  general(bytes: Uint8Array, into?: Uint8Array): Uint8Array;
}

export function linksOf(source: Side, target: Side, picks: string): Link[] {
  return target.info.channels.flatMap((to): Link[] => {
    if (to.name === undefined) return [];
    const name =
      source.info.components[
        source.shape.slots.indexOf(picks[target.info.components.indexOf(to.name)]!)
      ];
    // A channel that a block's texels share takes the first one's value.
    const texel = to.texel ?? 0;
    const from = source.info.channels.find(
      (each) => name !== undefined && each.name === name && (each.texel ?? texel) === texel,
    );
    return [from ? { from, to } : { to }];
  });
}
