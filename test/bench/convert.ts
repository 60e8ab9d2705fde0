import { convert, getFormat, pack, unpack, type FormatInfo } from "../../generated/ts/index.js";
import { CONVERT_LOOPS } from "./convert-loops.js";
import { imageOf } from "./data.js";
import { repeated, report, show, SIDE, speedOver, TEXELS } from "./measure.js";

const SIZES = [256, 4096, TEXELS];

/** A call of `convert` into an array of its own, and the bytes on both sides. */
export function converting(
  from: string,
  to: string,
  options: object = {},
  texels: number = TEXELS,
): { input: Uint8Array; into: Uint8Array; call(): unknown } {
  const input = imageOf(from, "[0, 1]", texels).ordinary.bytes;
  const into = convert(from, to, input, options);
  const all = { ...options, into };
  return { input, into, call: () => convert(from, to, input, all) };
}

function benchLoops(): void {
  const rows = CONVERT_LOOPS.map(([from, to, loop]) => [
    from,
    to,
    ...SIZES.map((texels) => {
      const { input, into, call } = converting(from, to, {}, texels);
      const theirs = new Uint8Array(into.length);
      const times = TEXELS / texels;
      const figure = speedOver(repeated(times, loop(input, theirs)), repeated(times, call));
      if (Buffer.compare(theirs, into) !== 0)
        throw new Error(`the loop from ${from} to ${to} gives other bytes`);
      return show(figure);
    }),
  ]);
  report("convert: times the speed of the best hand-written loop", [
    ["from", "to", ...SIZES.map((texels) => `${texels} texels`)],
    ...rows,
  ]);
}

function toItself(format: string, label: string, options: object): string[] {
  const { input, into, call } = converting(format, format, { width: SIDE, ...options });
  return [
    `${format} to itself, ${label}`,
    "Uint8Array.set",
    show(speedOver(() => into.set(input), call, 61)),
  ];
}

function withComponents(format: string, components: number): string[][] {
  const {
    ordinary: { values, bytes },
    spare,
  } = imageOf(format, "[0, 1]");
  const other = unpack(format, bytes, { components });
  const [packing, unpacking] = [
    speedOver(
      () => pack(format, values, { into: bytes }),
      () => pack(format, other, { into: bytes, components }),
    ),
    speedOver(
      () => unpack(format, bytes, { into: spare }),
      () => unpack(format, bytes, { into: other, components }),
    ),
  ];
  return [
    [`pack ${format} from ${components} components`, "its own", show(packing)],
    [`unpack ${format} to ${components} components`, "its own", show(unpacking)],
  ];
}

function withSwapChain(from: string, to: string): string[] {
  const [plain, curved] = [false, true].map(
    (swapChain) => converting(from, to, { swapChain }).call,
  );
  return [`swapChain, ${from} to ${to}`, "without it", show(speedOver(plain, curved))];
}

function benchRatios(): void {
  const [narrow, dropping] = ["rgb10a2unorm", "rg11b10ufloat"].map(
    (to) => converting("rgba16float", to).call,
  );
  const [small, large] = [TEXELS, TEXELS * 10].map((texels) => {
    const [input, into] = [0, 1].map(() =>
      new Uint8Array(texels * (getFormat("bgra8unorm") as FormatInfo).bytesPerBlock).fill(7),
    );
    return () => convert("bgra8unorm", "rgba8unorm", input, { into });
  });
  report("Other ratios of speed", [
    ["call", "against", "ratio"],
    toItself("rgba8unorm", "flipped", { flipY: true }),
    toItself("rgba8unorm", "padded", { output: { bytesPerRow: SIDE * 4 + 256 } }),
    toItself("rgba16float", "flipped", { flipY: true }),
    ...withComponents("rgba8unorm", 3),
    ...withComponents("rg11b10ufloat", 4),
    ["rgba16float to rg11b10ufloat", "to rgb10a2unorm", show(speedOver(narrow, dropping))],
    ...["rgba16float", "rgba32float"].flatMap((from) =>
      ["bgra8unorm", "rgb10a2unorm"].map((to) => withSwapChain(from, to)),
    ),
    withSwapChain("rgb10a2unorm", "rgba16float"),
    ["bgra8unorm to rgba8unorm", "ten times the texels", show(speedOver(large, small), 1)],
  ]);
}

export function benchConvert(): void {
  benchLoops();
  benchRatios();
}
