// Carries out one task in a process of its own, so that no kernel's code is shaped by another's.
import { readFileSync } from "node:fs";
import { choosingC, optimisedC } from "../backends/c.js";
import { DAWN_RUNNERS } from "../backends/dawn.js";
import { optimised } from "../backends/direct3d.js";
import { optimisedRust, sweptRust } from "../backends/rust.js";
import { SYNTAX } from "../backends/syntax.js";
import { webgl } from "../backends/webgl.js";
import { Oracle } from "../oracle/format.js";
import { ARRAYS, withoutFastPaths } from "../testers/module.js";
import { throughArrays } from "./arrays.js";
import { COMPARISONS } from "./comparisons.js";
import { decodePieces } from "./decode.js";
import { encodePieces } from "./encode.js";
import { asFormatArray, fieldKernel, withoutRecordSimd } from "./fields.js";
import { runShader, runTypeScript, type Tally } from "./sweep.js";
import type { Task } from "./tasks.js";

export type Message = { progress: number } | { tallies: Record<string, Tally> };

const send = (message: Message): Promise<unknown> =>
  new Promise((resolve) => process.send!(message, resolve));

async function sweep(task: Task): Promise<Record<string, Tally>> {
  const { format, packing, variant } = task;
  const file = format.name.toLowerCase();
  const oracle = new Oracle(format, variant);
  const module = await import(`../../${format.folder}/ts/${file}.ts`);
  const arrays =
    module[
      Object.keys(module).find((name) =>
        (packing ? /^pack.*Array$/ : /^unpack.*Array$/).test(name),
      )!
    ];
  const { record } = format;
  const bulk = record ? asFormatArray(arrays, record, packing) : arrays;
  const simd = (input: never, into: never): void =>
    bulk(input, { into, rounding: variant?.rounding });
  const plain: typeof simd = (input, into) =>
    (record ? withoutRecordSimd : withoutFastPaths)(module.kernels, () => simd(input, into));
  const isChosen = (backend: string): boolean => new RegExp(task.backends ?? "").test(backend);
  const ways = {
    ...(!task.simdOnly && { "TypeScript, plain loop": plain }),
    "TypeScript, SIMD": simd,
  };
  const paths = Object.fromEntries(Object.entries(ways).filter(([backend]) => isChosen(backend)));

  const name = packing
    ? `pack_${file}${variant ? `_${variant.rounding!.replace("-", "_")}` : ""}`
    : `unpack_${file}`;
  const runners = [
    DAWN_RUNNERS.at(-1)!,
    webgl,
    optimised,
    optimisedC,
    choosingC,
    sweptRust,
    optimisedRust,
  ];
  const arrayCall = { name: `${name}_array`, more: record?.takesEnds ? ", ranges" : "", record };
  const shaders = (task.simdOnly ? [] : runners)
    .filter((runner) => isChosen(runner.name))
    .map((runner) => {
      const wgsl = runner.language === "wgsl";
      const path = new URL(
        `../../${format.folder}/${runner.language}/${file}.${SYNTAX[runner.language].extension}`,
        import.meta.url,
      );
      return {
        runner,
        library: readFileSync(path, "utf8"),
        ...(record
          ? fieldKernel(SYNTAX[runner.language], file, record, packing)
          : { kernel: wgsl ? name.replace(/\d$/, "$&_") : name, prelude: [] }),
      };
    });
  const names = [...Object.keys(paths), ...shaders.map(({ runner }) => runner.name)];
  const tallies = Object.fromEntries(names.map((each) => [each, { checked: 0, mismatches: 0 }]));

  if (names.length === 0) return tallies;
  for (const piece of packing ? encodePieces(oracle, task) : decodePieces(oracle)) {
    if (Object.keys(paths).length > 0)
      runTypeScript(piece, oracle, packing, paths, tallies, ARRAYS[oracle.kind]);
    for (const { runner, ...single } of shaders) {
      // C's portable loops call its functions for one texel, and so sweep them too.
      const [part, shader] =
        SYNTAX[runner.language].isNative && runner !== sweptRust && oracle.texels === 1
          ? throughArrays(runner.language, piece, oracle, packing, single, arrayCall)
          : [piece, single];
      await runShader(part, runner, shader, tallies[runner.name]);
    }
    await send({ progress: (piece.first + piece.length) / 2 ** 32 });
  }
  return tallies;
}

const task: Task | string = JSON.parse(process.argv[2]);
const tallies =
  typeof task === "string"
    ? { [task]: await COMPARISONS[task]((progress) => void send({ progress })) }
    : await sweep(task);
await send({ tallies });
// Dawn would keep the process alive.
process.exit(0);
