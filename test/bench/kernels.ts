import { pack, unpack } from "../../generated/ts/index.js";
import { withoutFastPaths } from "../testers/module.js";
import { DATA_SETS, imageOf, type DataSet } from "./data.js";
import { report, show, speedOver, type Figure } from "./measure.js";

export interface KernelSpeed {
  readonly format: string;
  readonly direction: "pack" | "unpack";
  readonly set: DataSet;
  readonly ordinary: Figure;
  readonly allocated: Figure;
  readonly plain: Figure;
}

export async function measureKernels(
  formats: readonly string[],
  runs: number,
  sets: readonly DataSet[] = DATA_SETS,
): Promise<KernelSpeed[]> {
  const speeds: KernelSpeed[] = [];
  for (const format of formats) {
    const { kernels } = await import(`../../generated/ts/${format.toLowerCase()}.ts`);
    for (const set of sets) {
      const { ordinary, allocated, spare, copy } = imageOf(format, set);
      const actions = {
        pack: [
          () => pack(format, ordinary.values, { into: ordinary.bytes }),
          () => pack(format, allocated.values, { into: allocated.bytes }),
        ],
        unpack: [
          () => unpack(format, ordinary.bytes, { into: spare }),
          () => unpack(format, allocated.bytes, { into: allocated.values }),
        ],
      };
      for (const direction of ["pack", "unpack"] as const) {
        const [usual, direct] = actions[direction];
        speeds.push({
          format,
          direction,
          set,
          ordinary: speedOver(copy, usual, runs),
          allocated: speedOver(copy, direct, runs),
          plain: withoutFastPaths(kernels, () => speedOver(copy, usual, 3)),
        });
      }
    }
  }
  return speeds;
}

export function reportKernels(title: string, speeds: readonly KernelSpeed[]): void {
  report(`${title}: speed as a share of TypedArray.set on the same values`, [
    ["format", "direction", "data", "ordinary arrays", "allocated arrays", "plain loop"],
    ...speeds.map(({ format, direction, set, ordinary, allocated, plain }) => [
      format,
      direction,
      set,
      show(ordinary),
      show(allocated),
      show(plain),
    ]),
  ]);
  const slower = speeds.filter(({ ordinary, plain }) => plain.median > ordinary.median);
  console.log(
    `The plain loop is faster in ${slower.length} of ${speeds.length} rows. ${slower.map(({ format, direction }) => `${direction} ${format}`).join(", ")}`,
  );
}
