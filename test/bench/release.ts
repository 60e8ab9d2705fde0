// Today's library against the first release's, which takes turns with it in one process.
import { join } from "node:path";
import * as today from "../../generated/ts/index.js";
import { checkOut, RELEASES } from "../support/release.js";
import { HEADLINE, imageOf } from "./data.js";
import { repeated, report, show, speedOver, TEXELS } from "./measure.js";

type Library = Pick<typeof today, "pack" | "unpack" | "convert" | "allocate">;

/** Gives the call to time. */
type Job = (library: Library) => () => unknown;

const CONVERSIONS = [
  ["bgra8unorm", "rgba8unorm"],
  ["B5G6R5_UNORM", "rgba8unorm"],
  ["rgba16float", "rgba8unorm-srgb"],
  ["rgba8unorm", "rgba8unorm"],
];

/** A short call is repeated until it takes long enough to time. */
function enough(texels: number, action: () => unknown): () => unknown {
  return texels === TEXELS ? action : repeated(Math.ceil(2 ** 21 / (texels + 64)), action);
}

function* formatJobs(format: string, texels: number): Iterable<[string, Job]> {
  const { values, bytes } = imageOf(format, "[0, 1]", texels).ordinary;
  const spare = values.slice();
  const [to, from] = [{ into: bytes }, { into: spare }];
  yield ["pack", (library) => enough(texels, () => library.pack(format, values, to))];
  yield ["unpack", (library) => enough(texels, () => library.unpack(format, bytes, from))];
  const allocated = (library: Library): today.Allocation => {
    const own = library.allocate(format, texels);
    own.values.set(values);
    own.bytes.set(bytes);
    return own;
  };
  yield [
    "pack, allocated",
    (library) => {
      const own = allocated(library);
      return () => library.pack(format, own.values, { into: own.bytes });
    },
  ];
  yield [
    "unpack, allocated",
    (library) => {
      const own = allocated(library);
      return () => library.unpack(format, own.bytes, { into: own.values });
    },
  ];
}

function conversionJob(from: string, to: string, texels: number): Job {
  const { bytes } = imageOf(from, "[0, 1]", texels).ordinary;
  const into = today.convert(from, to, bytes);
  // A copy is only worth a call where it moves the rows.
  const options = from === to ? { into, width: Math.sqrt(texels), flipY: true } : { into };
  return (library) => enough(texels, () => library.convert(from, to, bytes, options));
}

export async function benchRelease(folder: string): Promise<void> {
  const [{ commit }] = RELEASES;
  await checkOut(commit, folder, "generated/ts", "package.json");
  const earlier: Library = await import(join(folder, "generated/ts/index.ts"));
  const rows: string[][] = [];
  const race = (label: string, texels: number, job: Job): void =>
    void rows.push([label, `${texels}`, show(speedOver(job(earlier), job(today), 21))]);
  for (const texels of [TEXELS, 4096, 64]) {
    for (const format of texels === TEXELS ? HEADLINE : HEADLINE.slice(0, 3))
      for (const [label, job] of formatJobs(format, texels))
        race(`${format}, ${label}`, texels, job);
  }
  for (const texels of [TEXELS, 4096, 256]) {
    for (const [from, to] of CONVERSIONS)
      race(
        `${from} ${from === to ? "flipped" : `to ${to}`}`,
        texels,
        conversionJob(from, to, texels),
      );
  }
  report(`Times the speed of ${commit}`, [["call", "texels", "ratio"], ...rows]);
}
