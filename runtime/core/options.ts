// An options object may carry keys that are none of our business, such as an image's `label`. But
// a key that was meant for us, and would change the result, must not go unheard.
import { classOf, refuseType, type Named } from "./errors.js";
import { editDistance } from "./names.js";

/** Every option of any function, with the names that other libraries have for it, in lower case. */
const SYNONYMS: Readonly<Record<string, string>> = {
  byteOffset: "offset",
  byteStride: "stride arraystride vertexstride pixelstride bytesperpixel bytespertexel",
  bytesPerRow: "rowpitch pitch rowstride rowbytes bytesperline linesize",
  rowsPerImage: "",
  width: "",
  height: "",
  depth: "",
  count: "",
  flipY: "flip inverty",
  littleEndian: "bigendian endian endianness byteorder",
  components: "channels channelcount numchannels numcomponents itemsize",
  swizzle: "",
  rounding: "round roundingmode",
  swapChain: "",
  into: "out dest dst destination target",
  output: "",
  fields: "",
  as: "",
};

/** A function, or a part of its options, and the keys that it heeds or is unaffected by. */
export interface Signature {
  readonly name: string;
  readonly keys: ReadonlySet<string>;
}

export function signature(name: string, keys: string): Signature {
  return { name, keys: new Set(keys.split(" ")) };
}

/** For each option, the values that ask for what the call does anyway. */
export type InForce = () => Readonly<Record<string, readonly unknown[]>>;

/** The option that a key was meant to be, if it seems to be one. */
function meaningOf(key: string, value: unknown): string | undefined {
  const word = key.toLowerCase().replace(/[_-]/g, "");
  const isView = ArrayBuffer.isView(value);
  if (word === "output" && isView) return "into";
  const option = Object.keys(SYNONYMS).find((each) => {
    const slips = each.length > 7 ? 2 : each.length > 3 ? 1 : 0;
    const isNear = word[0] === each[0] && editDistance(word, each.toLowerCase()) <= slips;
    return isNear || SYNONYMS[each]!.split(" ").includes(word);
  });
  // Words such as `info`, `target` and `field` have other uses.
  if (option === "into") return isView ? option : undefined;
  const takesObject = option === "output" || option === "fields";
  return (typeof value === "object") === takesObject ? option : undefined;
}

function isHarmless(key: string, value: unknown, values: readonly unknown[]): boolean {
  if (!/endian|order/i.test(key)) return values.includes(value);
  const little =
    typeof value === "string" ? /^l/i.test(value) : Boolean(value) !== /^big/i.test(key);
  return values.includes(little);
}

/** Refuses anything but an object, and any key in it that would be wrong to pass over. */
export function checkOptions(
  owner: Named,
  { name, keys }: Signature,
  options: object,
  inForce: InForce,
): void {
  // `condition && { … }` gives false.
  if ((options as unknown) === false) return;
  if (
    typeof options !== "object" ||
    options === null ||
    Array.isArray(options) ||
    ArrayBuffer.isView(options)
  ) {
    const remedy =
      typeof options === "string"
        ? `, such as { rounding: "${options}" }`
        : ArrayBuffer.isView(options)
          ? ", such as { into }"
          : "";
    refuseType(owner, `the options of ${name} must be an object${remedy}; got ${classOf(options)}`);
  }
  for (const key in options) {
    if (keys.has(key)) continue;
    const value: unknown = options[key as never];
    const option = value === undefined || value === null ? undefined : meaningOf(key, value);
    if (option === undefined) continue;
    const values = inForce();
    // A stride is of rows in some libraries, and of vertices in others.
    const harmless = [
      ...(values[option] ?? []),
      ...(key === "stride" ? (values["bytesPerRow"] ?? []) : []),
    ];
    if (isHarmless(key, value, harmless)) continue;
    const alternative = key === "stride" && keys.has("bytesPerRow") ? ", or bytesPerRow" : "";
    const remedy = keys.has(option)
      ? `use ${option}${alternative}`
      : `its options are ${[...keys].join(", ")}`;
    refuseType(owner, `${name} has no option ${key}; ${remedy}`);
  }
}
