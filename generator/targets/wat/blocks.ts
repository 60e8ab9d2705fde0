import { byteAccesses } from "../../model/placement.js";
import { range } from "../../numbers.js";
import { get, loadPlanes, set, storePlanes } from "./shuffles.js";

const PACKED = get("packed");

/** Moves blocks of an odd size piece by piece, touching no byte outside them. */
function laneAccesses(
  bytes: number,
  access: (instruction: string, word: string) => string,
  verb: string,
): string[] {
  return range(4).flatMap((block) =>
    byteAccesses(bytes).map(({ offset, size }) => {
      const lane = (block * 4 + (offset % 4)) / size;
      const word = `word${offset >> 2}`;
      return access(
        `(v128.${verb}${size * 8}_lane offset=${block * bytes + offset} ${lane} ${PACKED} ${get(word)})`,
        word,
      );
    }),
  );
}

function wordLocals(bytes: number): string[] {
  return range(Math.ceil(bytes / 4)).map((word) => `word${word}`);
}

/** Loads four blocks, so that `$word<n>` holds word n of each. Bits past a block are zero. */
export function loadBlocks(bytes: number): string[] {
  if (bytes % 4 === 0) return loadPlanes("packed", wordLocals(bytes));
  if (bytes === 2) return [set("word0", `(v128.load16x4_u ${PACKED})`)];
  if (bytes === 1) {
    return [
      set(
        "word0",
        `(i32x4.extend_low_i16x8_u (i16x8.extend_low_i8x16_u (v128.load32_zero ${PACKED})))`,
      ),
    ];
  }
  return laneAccesses(bytes, (load, word) => set(word, load), "load");
}

/** The inverse of `loadBlocks`. */
export function storeBlocks(bytes: number): string[] {
  if (bytes % 4 === 0) return storePlanes("packed", wordLocals(bytes));
  if (bytes > 2) return laneAccesses(bytes, (store) => store, "store");
  const narrow = (instruction: string): string =>
    set("word0", `(${instruction} ${get("word0")} ${get("word0")})`);
  return [
    narrow("i16x8.narrow_i32x4_u"),
    ...(bytes === 1 ? [narrow("i8x16.narrow_i16x8_u")] : []),
    `(v128.store${bytes * 32}_lane 0 ${PACKED} ${get("word0")})`,
  ];
}
