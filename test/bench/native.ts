// Native code as a peer: a process that waits, and runs one loop whenever it is its turn.
import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { milliseconds, summarize, type Figure } from "./measure.js";

/** Does something once, and gives the milliseconds that it took. */
export type Timer = () => Promise<number>;

export interface Native {
  /** Loads an input, and gives the timer of the named loop on it. */
  prepare(
    loop: string,
    input: ArrayBufferView,
    outputBytes: number,
    texels: number,
    times?: number,
  ): Promise<Timer>;
  /** What the last loop wrote. */
  output(): Promise<ArrayBuffer>;
  close(): void;
}

/** Builds a source file of `native/`, in C++ or Rust. Throws the compiler's message if it cannot. */
export function startNative(
  parent: string,
  source: string,
  flags: string,
  compiler: string = "g++",
): Native {
  const folder = mkdtempSync(join(parent, "native-"));
  const [program, file] = [join(folder, "peer"), join(folder, "data")];
  const path = fileURLToPath(new URL(`native/${source}`, import.meta.url));
  execFileSync(
    compiler,
    [
      source.endsWith(".rs") ? "--edition=2021" : "-std=c++17",
      path,
      "-o",
      program,
      ...flags.split(" "),
    ],
    {
      stdio: "pipe",
    },
  );
  const child = spawn(program, [file], { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const ask = async (line: string): Promise<number> => {
    child.stdin.write(`${line}\n`);
    const { value, done } = await lines.next();
    if (done) throw new Error(`${source} stopped at "${line}"`);
    return Number(value);
  };
  return {
    async prepare(loop, input, outputBytes, texels, times = 1) {
      writeFileSync(file, input as Uint8Array);
      await ask(`load ${outputBytes} 1`);
      return () => ask(`${loop} ${texels} ${times}`);
    },
    async output() {
      await ask("save 0 1");
      return new Uint8Array(readFileSync(file)).buffer;
    },
    close: () => void child.stdin.end(),
  };
}

export function timerOf(action: () => unknown): Timer {
  return async () => milliseconds(action);
}

/** How many times as fast as the quickest of `references` the action is. All take turns. */
export async function speedOverBest(
  references: readonly Timer[],
  action: Timer,
  runs = 7,
): Promise<Figure> {
  const samples = references.map((): number[] => []);
  for (let run = -1; run < runs; run++) {
    const times: number[] = [];
    for (const timer of [action, ...references]) times.push(await timer());
    if (run >= 0) samples.forEach((ratios, index) => ratios.push(times[index + 1] / times[0]));
  }
  return samples.map(summarize).reduce((best, each) => (each.median < best.median ? each : best));
}
