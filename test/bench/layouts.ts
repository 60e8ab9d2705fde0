// Layouts that files already have, beside a hand-written loop and the libraries' own readers.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Quat } from "playcanvas";
import {
  CHUNK,
  rangesOf,
  readCompressedPly,
  writeCompressedPly,
  type CompressedPly,
} from "../../examples/browser/compressed-ply.js";
import * as examples from "../../generated/examples/ts/index.js";
import { unpack } from "../../generated/ts/index.js";
import { generate } from "../../generator/index.js";
import {
  loadWithSpz,
  readWithPlayCanvas,
  saveWithSpz,
  splitSpz,
} from "../support/splat-libraries.js";
import { randomWords } from "../testers/random.js";
import { report, show, speedOver } from "./measure.js";

const COUNT = 1_000_000;

type Splats = examples.CompressedSplatColumns;

function uniform(seed: string, length: number, lo: number, hi: number): Float32Array<ArrayBuffer> {
  return Float32Array.from(
    randomWords(seed, COUNT * length),
    (word) => lo + ((hi - lo) * word) / 2 ** 32,
  );
}

/** Each chunk's ends are worked out once, so that a component is one multiply and one add. */
function handLoop(
  { chunks, splats }: CompressedPly,
  { position, rotation, logScale, color, opacity }: Splats,
): void {
  const w = new Int32Array(splats.buffer, splats.byteOffset, splats.length / 4);
  const step = Math.SQRT2 / 1023;
  for (let first = 0, at = 0; first < COUNT; first += CHUNK, at += 18) {
    const px = chunks[at],
      py = chunks[at + 1],
      pz = chunks[at + 2];
    const sx = chunks[at + 6],
      sy = chunks[at + 7],
      sz = chunks[at + 8];
    const r = chunks[at + 12],
      g = chunks[at + 13],
      b = chunks[at + 14];
    const dpx = (chunks[at + 3] - px) / 2047,
      dpy = (chunks[at + 4] - py) / 1023,
      dpz = (chunks[at + 5] - pz) / 2047;
    const dsx = (chunks[at + 9] - sx) / 2047,
      dsy = (chunks[at + 10] - sy) / 1023,
      dsz = (chunks[at + 11] - sz) / 2047;
    const dr = (chunks[at + 15] - r) / 255,
      dg = (chunks[at + 16] - g) / 255,
      db = (chunks[at + 17] - b) / 255;
    for (let i = first, end = Math.min(first + CHUNK, COUNT); i < end; i++) {
      const p = w[i * 4],
        q = w[i * 4 + 1],
        s = w[i * 4 + 2],
        c = w[i * 4 + 3];
      position[i * 3] = px + (p >>> 21) * dpx;
      position[i * 3 + 1] = py + ((p >> 11) & 1023) * dpy;
      position[i * 3 + 2] = pz + (p & 2047) * dpz;
      const x = ((q >> 20) & 1023) * step - Math.SQRT1_2;
      const y = ((q >> 10) & 1023) * step - Math.SQRT1_2;
      const z = (q & 1023) * step - Math.SQRT1_2;
      // The places come from a table, since a branch on the index is seldom predicted.
      const places = (q >>> 30) * 4;
      rotation[i * 4 + PLACES[places]] = x;
      rotation[i * 4 + PLACES[places + 1]] = y;
      rotation[i * 4 + PLACES[places + 2]] = z;
      rotation[i * 4 + PLACES[places + 3]] = Math.sqrt(Math.max(1 - x * x - y * y - z * z, 0));
      logScale[i * 3] = sx + (s >>> 21) * dsx;
      logScale[i * 3 + 1] = sy + ((s >> 11) & 1023) * dsy;
      logScale[i * 3 + 2] = sz + (s & 2047) * dsz;
      color[i * 3] = r + (c >>> 24) * dr;
      color[i * 3 + 1] = g + ((c >> 16) & 255) * dg;
      color[i * 3 + 2] = b + ((c >> 8) & 255) * db;
      opacity[i] = (c & 255) * (1 / 255);
    }
  }
}

/** For each index: where the three stored components go in (x, y, z, w), and then the missing one. */
const PLACES = Uint8Array.of(0, 1, 2, 3, 3, 1, 2, 0, 3, 0, 2, 1, 3, 0, 1, 2);

async function benchSplats(): Promise<void> {
  const columns: Splats = {
    position: uniform("position", 3, -50, 50),
    rotation: uniform("rotation", 4, -1, 1),
    logScale: uniform("scale", 3, -9, 1),
    color: uniform("color", 3, 0, 1),
    opacity: uniform("opacity", 1, 0, 1),
  };
  const ranges = examples.measureCompressedSplatRanges(columns, { chunk: CHUNK });
  const bytes = writeCompressedPly(
    examples.packCompressedSplatArray(columns, { ranges, chunk: CHUNK }),
    ranges,
  );
  const read = readCompressedPly(bytes);
  // The hand-written loop needs its words aligned.
  const file = { ...read, splats: read.splats.slice() };
  const ours = (into?: Splats): Splats =>
    examples.unpackCompressedSplatArray(file.splats, {
      into,
      ranges: rangesOf(file),
      chunk: CHUNK,
    });
  const [mine, theirs] = [ours(), ours()];
  handLoop(file, theirs);
  for (const name of Object.keys(mine) as (keyof Splats)[])
    if (mine[name].some((value, i) => Math.abs(value - theirs[name][i]) > 1e-5))
      throw new Error(`the loop's ${name} is wrong`);

  const playCanvas = await readWithPlayCanvas(bytes);
  const [p, s, c] = [0, 1, 2].map(() => ({ x: 0.5, y: 0.5, z: 0.5, w: 0.5 }));
  const r = new Quat();
  const iterator = playCanvas.createIter(p, r, s, c);
  const put = (column: Float32Array, at: number, { x, y, z }: typeof p): void => {
    column[at] = x;
    column[at + 1] = y;
    column[at + 2] = z;
  };
  const iterate = ({ position, rotation, logScale, color, opacity }: Splats): void => {
    for (let i = 0; i < COUNT; i++) {
      iterator.read(i);
      put(position, i * 3, p);
      rotation[i * 4] = r.x;
      rotation[i * 4 + 1] = r.y;
      rotation[i * 4 + 2] = r.z;
      rotation[i * 4 + 3] = r.w;
      put(logScale, i * 3, s);
      put(color, i * 3, c);
      opacity[i] = c.w;
    }
  };
  const copy = (): void =>
    Object.entries(mine).forEach(([name, column]) => theirs[name as keyof Splats].set(column));

  const spz = saveWithSpz(
    {
      positions: mine.position,
      alphas: mine.opacity,
      colors: mine.color,
      scales: mine.logScale,
      rotations: mine.rotation,
    },
    3,
  );
  const oursOnSpz = (): unknown => {
    const { positions, alphas, colors, scales, rotations } = splitSpz(spz);
    return [
      examples.unpackSpzPositionArray(positions),
      unpack("r8unorm", alphas).map((alpha) => Math.log(alpha / (1 - alpha))),
      examples.unpackSpzColorArray(colors),
      examples.unpackSpzScaleArray(scales),
      examples.unpackSpzRotationArray(rotations),
    ];
  };
  report("A million splats into columns: times the speed of each", [
    ["reader", "ours"],
    [
      "compressed PLY, a hand-written loop",
      show(
        speedOver(
          () => handLoop(file, theirs),
          () => ours(mine),
          21,
        ),
      ),
    ],
    [
      "compressed PLY, PlayCanvas's iterator",
      show(
        speedOver(
          () => iterate(theirs),
          () => ours(mine),
        ),
      ),
    ],
    ["compressed PLY, a copy of the columns", show(speedOver(copy, () => ours(mine), 21))],
    ["SPZ, @adobe/spz, both with gunzip", show(speedOver(() => loadWithSpz(spz), oursOnSpz, 5))],
  ]);
}

async function benchPlacement(folder: string): Promise<void> {
  const FIELDS = {
    "four bytes, first highest": { count: 4, bits: 8, type: "unorm", at: [24, 16, 8, 0] },
    "a big-endian height of 24 bits": {
      bits: 24,
      type: "unorm",
      range: [-10000, 1667721.5],
      at: "16-23 8-15 0-7",
    },
    "two big-endian shorts": { count: 2, bits: 16, type: "unorm", at: ["8-15 0-7", "24-31 16-23"] },
  };
  const records = Object.values(FIELDS).flatMap((field, index) => [
    { name: `Placed${index}`, bytes: 4, fields: [{ name: "v", ...field }] },
    { name: `Plain${index}`, bytes: 4, fields: [{ name: "v", ...field, at: undefined }] },
  ]);
  const spec = join(folder, "placed.json");
  writeFileSync(spec, JSON.stringify({ version: 2, records }));
  await generate({ specs: [spec], out: folder, targets: ["js"] });
  const library = await import(pathToFileURL(join(folder, "js/index.js")).href);
  const bytes = randomWords("placed", COUNT);
  const rows = Object.keys(FIELDS).map((label, index) => {
    const columns = library[`unpackPlain${index}Array`](bytes);
    const ratio = (verb: string, input: unknown, into: unknown): string => {
      const [plain, placed] = ["Plain", "Placed"].map(
        (kind) => () => library[`${verb}${kind}${index}Array`](input, { into }),
      );
      return show(speedOver(plain, placed, 41));
    };
    return [label, ratio("pack", columns, bytes), ratio("unpack", bytes, columns)];
  });
  report("With at: times the speed of the same field in order", [
    ["field", "pack", "unpack"],
    ...rows,
  ]);
}

export async function benchLayouts(folder: string): Promise<void> {
  await benchSplats();
  await benchPlacement(folder);
}
