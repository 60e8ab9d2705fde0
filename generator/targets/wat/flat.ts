import { codecKey, type Format, type Packer } from "../../model/format.js";
import { range } from "../../numbers.js";
import type { Codec } from "../../types/numeric-type.js";
import type { Pass, Renderer } from "./section.js";
import { get, set, shuffle } from "./shuffles.js";

/** Values in a pass: four vectors of them. */
const VALUES = 16;

/** Whether the format is a plain array of like 8- or 16-bit codes. */
export function isFlat(
  { channels, components, texels }: Format,
  codecs: readonly Codec[],
): boolean {
  return (
    texels === 1 &&
    VALUES % components.length === 0 &&
    channels.length === components.length &&
    [8, 16].includes(channels[0].spec.bits) &&
    codecs.every((codec) => codecKey(codec) === codecKey(codecs[0]))
  );
}

/** For each place in a vector of values, the place of its code among four stored ones. */
function storageOrder({ components }: Format): number[] {
  return range(4).map((lane) => {
    const component = components[lane % components.length];
    const [{ offset, bits }] = component.fields;
    return lane - component.index + offset / bits;
  });
}

function reorder(local: string, lanes: readonly number[]): string[] {
  return lanes.every((lane, index) => lane === index)
    ? []
    : [set(local, shuffle(lanes, local, local))];
}

function pack(format: Format, codec: Codec, section: Renderer): string[] {
  const bytewise = format.channels[0].spec.bits === 8;
  const order = storageOrder(format);
  const load = (local: string, vector: number): string[] => [
    set(local, `(v128.load offset=${vector * 16} ${get("values")})`),
    ...reorder(
      local,
      range(4).map((place) => order.indexOf(place)),
    ),
  ];
  // Narrowing to bytes saturates at 255, which can stand in for a clamp.
  const encode = (local: string, vector: number): string[] => [
    ...load("x", vector),
    ...section(codec, { encode: true, saturates: bytewise }),
    set(local, get("x")),
  ];
  const halves = range(2).flatMap((half) =>
    codec.simd?.encodesPairs
      ? [
          ...load("first", half * 2),
          ...load("second", half * 2 + 1),
          ...section(codec, { encode: true }, "pairs"),
          set(`codes${half}`, get("x")),
        ]
      : [
          ...encode("first", half * 2),
          ...encode("second", half * 2 + 1),
          set(
            `codes${half}`,
            `(i16x8.narrow_i32x4_${bytewise ? "s" : "u"} ${get("first")} ${get("second")})`,
          ),
        ],
  );
  const stored = bytewise
    ? [`(i8x16.narrow_i16x8_u ${get("codes0")} ${get("codes1")})`]
    : [get("codes0"), get("codes1")];
  return [
    ...halves,
    ...stored.map((codes, index) => `(v128.store offset=${index * 16} ${get("packed")} ${codes})`),
  ];
}

function unpack(format: Format, codec: Codec, section: Renderer): string[] {
  const { bits } = format.channels[0].spec;
  const sign = codec.signExtended ? "s" : "u";
  const store = (local: string, vector: number): string[] => [
    ...reorder(local, storageOrder(format)),
    `(v128.store offset=${vector * 16} ${get("values")} ${get(local)})`,
  ];
  return range(2).flatMap((half) => [
    set(
      "codes",
      `(v128.load${bits === 8 ? `8x8_${sign}` : ""} offset=${half * bits} ${get("packed")})`,
    ),
    ...(codec.simd?.decodesPairs
      ? [
          ...section(codec, { decode: true }, "pairs"),
          ...store("first", half * 2),
          ...store("second", half * 2 + 1),
        ]
      : ["low", "high"].flatMap((side, index) => [
          set("x", `(i32x4.extend_${side}_i16x8_${sign} ${get("codes")})`),
          ...section(codec, { decode: true }),
          ...store("x", half * 2 + index),
        ])),
  ]);
}

/** Treats the channels as one long row of values, which saves transposing them. */
export function flatPass(format: Format, section: Renderer, packer?: Packer): Pass {
  const [codec] = (packer ?? format.packers[0]).codecs;
  return {
    lines: (packer ? pack : unpack)(format, codec, section),
    blocks: VALUES / format.components.length,
    method: "The channels are alike, so the values stay in their order",
  };
}
