import { MeshoptDecoder, MeshoptEncoder } from "meshoptimizer";
import * as examples from "../../generated/examples/ts/index.js";
import { randomWords } from "../testers/random.js";
import { report, show, speedOver } from "./measure.js";
import { RECORD_LOOPS } from "./record-loops.js";

export const COUNT = 1_000_000;

type Columns = Record<string, Float32Array>;

const library = examples as unknown as Record<
  string,
  (input: unknown, options?: object) => unknown
>;

/** Random records whose floats are all finite and small, in both forms. */
export function recordsOf(name: string): {
  bytes: Uint8Array;
  columns: Columns;
  pack(): unknown;
  unpack(): unknown;
} {
  const [packArray, unpackArray] = [library[`pack${name}Array`], library[`unpack${name}Array`]];
  const random = unpackArray(randomWords(name, COUNT * 8), { count: COUNT }) as Columns;
  const tamed = Object.entries(random).map(([field, column]) => [
    field,
    column instanceof Float32Array
      ? column.map((value) => (Math.abs(value) < 100 ? value : 0.5))
      : column,
  ]);
  const bytes = packArray(Object.fromEntries(tamed)) as Uint8Array;
  const columns = unpackArray(bytes) as Columns;
  return {
    bytes,
    columns,
    pack: () => packArray(columns, { into: bytes }),
    unpack: () => unpackArray(bytes, { into: columns }),
  };
}

function benchHandLoops(): void {
  const rows = Object.entries(RECORD_LOOPS).map(([name, loops]) => {
    const { bytes, columns, pack, unpack } = recordsOf(name);
    const words = new Int32Array(bytes.slice().buffer);
    const theirs = Object.fromEntries(
      Object.entries(columns).map(([field, column]) => [field, column.slice()]),
    );
    const figures = [
      speedOver(() => loops.unpack(theirs, words, COUNT), unpack, 5),
      speedOver(() => loops.pack(theirs, words, COUNT), pack, 5),
    ];
    return [name, ...figures.reverse().map((figure) => show(figure))];
  });
  report("A million records: times the speed of a hand-written loop", [
    ["record", "pack", "unpack"],
    ...rows,
  ]);
}

/** Its filters have layouts of their own, and decode to normalised integers, inside the vertex decoder. */
async function benchMeshoptimizer(): Promise<void> {
  await Promise.all([MeshoptEncoder.ready, MeshoptDecoder.ready]);
  const cases = [
    {
      name: "DenoiserInput",
      field: "normal",
      filter: "OCTAHEDRAL",
      encode: MeshoptEncoder.encodeFilterOct,
      bits: 10,
    },
    {
      name: "AnimationKey",
      field: "rotation",
      filter: "QUATERNION",
      encode: MeshoptEncoder.encodeFilterQuat,
      bits: 15,
    },
  ];
  const rows = cases.map(({ name, field, filter, encode, bits }) => {
    const { bytes, columns } = recordsOf(name);
    const column = { [field]: columns[field] };
    const width = columns[field].length / COUNT;
    const padded = new Float32Array(COUNT * 4).map((_, i) =>
      i % 4 < width ? columns[field][(i >> 2) * width + (i % 4)] : 0,
    );
    const stream = MeshoptEncoder.encodeVertexBuffer(encode(padded, COUNT, 8, bits), COUNT, 8);
    const target = new Uint8Array(COUNT * 8);
    const decode = (using?: string) => (): void =>
      MeshoptDecoder.decodeVertexBuffer(target, COUNT, 8, stream, using);
    const unpack = (): unknown => library[`unpack${name}Array`](bytes, { into: column });
    const [filtered, unfiltered] = [decode(filter), decode()].map(
      (each) => speedOver(each, unpack, 15).median,
    );
    const packing = speedOver(
      () => encode(padded, COUNT, 8, bits),
      () => library[`pack${name}Array`](column, { into: bytes }),
      5,
    );
    return [
      filter.toLowerCase(),
      show(packing),
      filtered.toFixed(2),
      (filtered - unfiltered).toFixed(2),
    ];
  });
  report("One column: times the speed of meshoptimizer", [
    ["filter", "pack", "unpack, against decoder and filter", "against the filter's share"],
    ...rows,
  ]);
}

export async function benchRecords(): Promise<void> {
  benchHandLoops();
  await benchMeshoptimizer();
}
