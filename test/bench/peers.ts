import {
  getFormat,
  pack,
  unpack,
  type FormatInfo,
  type Rounding,
  type ValueArray,
} from "../../generated/ts/index.js";
import { DATA_SETS, imageOf } from "./data.js";
import { LIBRARY_PEERS } from "./js-peers.js";
import { report, show, speedOver } from "./measure.js";
import { PLAIN_LOOPS } from "./plain-loops.js";

/** How many values differ from the exact ones, with all NaNs alike. */
export function differing(actual: ValueArray, exact: ValueArray): string {
  let count = 0;
  for (let i = 0; i < exact.length; i++) if (!Object.is(actual[i], exact[i])) count++;
  return `${count} of ${exact.length}`;
}

export function packedDiffering(
  format: string,
  bytes: Uint8Array,
  values: ValueArray,
  rounding?: Rounding,
): string {
  return differing(unpack(format, bytes), unpack(format, pack(format, values, { rounding })));
}

export function benchPeers(): void {
  const rows = [...LIBRARY_PEERS, ...PLAIN_LOOPS].flatMap((peer) =>
    DATA_SETS.flatMap((set) => {
      const { name, format, rounding } = peer;
      const rule = rounding ?? (getFormat(format) as FormatInfo).channels[0].rounding!;
      const { ordinary, spare } = imageOf(format, set, peer.texels);
      const { values, bytes } = ordinary;
      const [theirBytes, theirValues] = [
        new Uint8Array(bytes.length),
        new Float32Array(values.length),
      ];
      const directions = {
        pack: {
          prepare: peer.pack?.bind(peer, values as Float32Array, theirBytes),
          ours: () => pack(format, values, { into: bytes, rounding }),
          wrong: () => `${packedDiffering(format, theirBytes, values, rounding)} (${rule})`,
        },
        unpack: {
          prepare: peer.unpack?.bind(peer, bytes, theirValues),
          ours: () => unpack(format, bytes, { into: spare }),
          wrong: () => differing(theirValues, spare),
        },
      };
      return Object.entries(directions).flatMap(([direction, { prepare, ours, wrong }]) => {
        if (!prepare) return [];
        try {
          return [[name, format, direction, set, show(speedOver(prepare(), ours, 5), 1), wrong()]];
        } catch (error) {
          return [
            [name, format, direction, set, "-", `throws: ${(error as Error).message.slice(0, 60)}`],
          ];
        }
      });
    }),
  );
  report("JavaScript peers, against ordinary arrays", [
    [
      "peer",
      "format",
      "direction",
      "data",
      "we are faster by",
      "its values that differ from the rule",
    ],
    ...rows,
  ]);
}
