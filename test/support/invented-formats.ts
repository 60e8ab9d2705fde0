import fc from "fast-check";

export const bits = (min: number, max: number) => fc.integer({ min, max });
const rounding = fc.constantFrom("nearest-away", "nearest-even", "toward-zero");
export const typed = (type: string, min: number, max: number) =>
  fc.record({ type: fc.constant(type), bits: bits(min, max) });
export const rounded = (channel: fc.Arbitrary<object>) =>
  fc.tuple(channel, rounding).map(([each, rule]) => ({ ...each, rounding: rule }));

const float = fc
  .record({
    exponentBits: bits(2, 8),
    mantissaBits: fc.oneof(bits(1, 7), bits(1, 23)),
    signed: fc.boolean(),
    infinity: fc.boolean(),
    nan: fc.boolean(),
    denormals: fc.boolean(),
    overflows: fc.boolean(),
  })
  .map(({ mantissaBits, overflows, ...keys }) => {
    const width = keys.exponentBits + mantissaBits + Number(keys.signed);
    if (width === 32) return { type: "float", bits: 32 };
    return {
      type: "float",
      bits: width,
      ...keys,
      overflow: overflows && keys.infinity ? "infinity" : "saturate",
    };
  });

const fixed = fc.tuple(bits(1, 32), bits(0, 32), fc.boolean()).map(([width, fraction, signed]) => ({
  type: "fixed",
  bits: width,
  fractionBits: fraction % (width + 1),
  signed,
}));

const end = fc.oneof(
  bits(-100, 100),
  fc
    .tuple(bits(-99999, 99999), bits(-20, 20))
    .map(([digits, power]) => Number(`${digits}e${power}`)),
);
/** A float32 within two steps of a power of two, where a rounded conversion changes the exponent. */
const besidePower = fc
  .tuple(bits(-30, 30), bits(-2, 2), fc.constantFrom(1, -1))
  .map(([power, steps, sign]) => sign * 2 ** power * (1 + steps * 2 ** (steps < 0 ? -24 : -23)));
export const range = fc
  .oneof(
    fc.tuple(end, end),
    besidePower.chain((each) =>
      fc.tuple(fc.constant(each), fc.oneof(fc.constantFrom(0, -each, each / 2), besidePower, end)),
    ),
    end.map((each) => [each, each * 1.001]),
  )
  .map((ends) => ends.toSorted((a, b) => a - b))
  .filter(([lo, hi]) => Math.fround(lo) < Math.fround(hi));
const withKey = (channel: fc.Arbitrary<object>, key: string, values: fc.Arbitrary<unknown>) =>
  fc.tuple(channel, values).map(([each, value]) => ({ ...each, [key]: value }));

export const mapped = fc.oneof(
  {
    weight: 2,
    arbitrary: withKey(
      rounded(fc.oneof(typed("unorm", 1, 24), typed("snorm", 2, 24))),
      "range",
      range,
    ),
  },
  {
    weight: 1,
    arbitrary: withKey(
      rounded(typed("unorm", 1, 10)),
      "gamma",
      fc.constantFrom(2, 2.2, 0.5, 1, 3, 0.4545, 1.8, 0.1, 10),
    ),
  },
);

export const exponent = fc.oneof(
  typed("exponent", 2, 7),
  withKey(typed("exponent", 8, 8), "bias", bits(127, 140)),
);

export const floatChannel = fc.oneof(
  { weight: 4, arbitrary: mapped },
  { weight: 3, arbitrary: rounded(typed("unorm", 1, 24)) },
  { weight: 3, arbitrary: rounded(typed("snorm", 2, 24)) },
  { weight: 2, arbitrary: rounded(typed("srgb", 1, 10)) },
  { weight: 6, arbitrary: rounded(float) },
  { weight: 4, arbitrary: rounded(fixed) },
  { weight: 1, arbitrary: rounded(typed("xr-bias", 10, 10)) },
  { weight: 1, arbitrary: fc.constant({ type: "float", bits: 32 }) },
  { weight: 1, arbitrary: rounded(fc.oneof(typed("uscaled", 1, 24), typed("sscaled", 1, 24))) },
  { weight: 1, arbitrary: typed("uint", 1, 24) },
  { weight: 1, arbitrary: typed("sint", 1, 25) },
);

const some = (channel: fc.Arbitrary<object>, maxLength = 4) =>
  fc.array(channel, { minLength: 1, maxLength });
const repeated = (channel: fc.Arbitrary<object>, most: number) =>
  fc.tuple(channel, bits(1, most)).map(([each, count]) => Array(count).fill(each));

const channelLists = fc.oneof(
  { weight: 10, arbitrary: some(floatChannel) },
  { weight: 2, arbitrary: repeated(floatChannel, 4) },
  { weight: 1, arbitrary: some(typed("uint", 1, 32)) },
  { weight: 2, arbitrary: some(fc.oneof(typed("uint", 1, 31), typed("sint", 1, 32))) },
  {
    weight: 2,
    arbitrary: fc
      .tuple(
        repeated(rounded(typed("mantissa", 1, 16)), 3),
        exponent,
        fc.array(floatChannel, { maxLength: 1 }),
      )
      .map(([mantissas, shared, others]) => [...mantissas, shared, ...others]),
  },
);

const widthOf = (channels) => channels.reduce((total, channel) => total + channel.bits, 0);

function padded(channels, place: number) {
  const spare = (8 - (widthOf(channels) % 8)) % 8;
  return spare
    ? channels.toSpliced(place % (channels.length + 1), 0, { type: "unused", bits: spare })
    : channels;
}

/** Repeats the first channel for each texel of a block, where its copies fit in the first word. */
function blockOf(channels, texels: number) {
  const [own, ...shared] = channels;
  if (texels === 1 || own.bits * texels > 32 || channels.some(({ type }) => type === "exponent"))
    return { channels };
  const copies = Array.from({ length: texels }, (_, texel) => ({ ...own, texel }));
  return { texels, channels: [...(texels % 2 ? copies.reverse() : copies), ...shared] };
}

/** Valid spec entries, but for their names: odd widths, mixed types, crossed words, every rule. */
export const inventedFormat = fc
  .record({
    list: channelLists,
    names: fc.shuffledSubarray([..."rgba"], { minLength: 4 }),
    place: fc.nat(8),
    texels: fc.constantFrom(1, 1, 1, 1, 2, 3, 4),
    variant: fc.option(rounding, { freq: 2 }),
  })
  .map(({ list, names, place, texels, variant }) => {
    let next = 0;
    const named = list.map((channel) =>
      channel.type === "exponent" ? channel : { name: names[next++], ...channel },
    );
    const block = blockOf(
      named.map((channel) =>
        channel.name === "a" && channel.type === "srgb" ? { ...channel, type: "unorm" } : channel,
      ),
      texels,
    );
    const channels = padded(block.channels, block.texels ? block.channels.length : place);
    return { ...block, channels, ...(variant && { variants: [{ rounding: variant }] }) };
  })
  .filter(({ channels }) => widthOf(channels) <= 128);
