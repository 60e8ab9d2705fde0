// Puts every input through every conversion of the catalogue, on every kind of backend.
import { fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { Command } from "commander";
import { getFormat } from "../../generated/ts/index.js";
import { COMPARISONS } from "./comparisons.js";
import type { Tally } from "./sweep.js";
import { planTasks, type Task } from "./tasks.js";
import type { Message } from "./worker.js";

const program = new Command("test:exhaustive")
  .option("--format <name>", "sweep only this format's kernels")
  .option("--tasks <pattern>", "run only the tasks whose label matches")
  .option("--backends <pattern>", "run only the backends whose name matches")
  .parse();

function chosenFormat(name?: string): string | undefined {
  try {
    const format = name === undefined ? undefined : getFormat(name);
    if (format?.supported === false)
      throw new Error(`${format.name} has no kernels: ${format.reason}`);
    return format?.name;
  } catch (error) {
    return program.error((error as Error).message, { exitCode: 2 });
  }
}

const only = chosenFormat(program.opts().format);
const { tasks: pattern = "", backends } = program.opts();
const labelOf = (task: Task | string): string =>
  typeof task === "string"
    ? task
    : `${task.format.name}: ${task.covers.join(", ")}${task.simdOnly ? ", for its SIMD route" : ""}`;
const isChosen = (task: Task | string): boolean => new RegExp(pattern).test(labelOf(task));
const tasks = planTasks(only)
  .filter(isChosen)
  .map((task) => ({ ...task, backends }));
const queue: (Task | string)[] = [
  ...(only === undefined ? Object.keys(COMPARISONS).filter(isChosen) : []),
  ...tasks,
];
if (queue.length === 0) program.error(`no task matches ${pattern}`, { exitCode: 2 });
const count = queue.length;
const started = Date.now();
const totals = new Map<string, Tally>();
let finished = 0;

function log(text: string): void {
  console.log(`[${finished}/${count}, ${Math.round((Date.now() - started) / 1000)} s] ${text}`);
}

function perform(task: Task | string): Promise<void> {
  const label = labelOf(task);
  const child = fork(new URL("worker.ts", import.meta.url), [JSON.stringify(task)], {
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  let [errors, lastShown, done] = ["", Date.now(), false];
  child.stderr!.on("data", (text) => (errors += text));
  child.on("message", (message: Message) => {
    if ("progress" in message) {
      if (Date.now() - lastShown < 20_000) return;
      lastShown = Date.now();
      return log(`${label}: ${Math.round(message.progress * 100)}%`);
    }
    [done, finished] = [true, finished + 1];
    const failures = Object.entries(message.tallies).flatMap(
      ([backend, { checked, mismatches, example }]) => {
        const total = totals.get(backend) ?? { checked: 0, mismatches: 0 };
        totals.set(backend, {
          checked: total.checked + checked,
          mismatches: total.mismatches + mismatches,
        });
        return mismatches > 0
          ? [`${mismatches} MISMATCHES on ${backend}, such as input 0x${example!.toString(16)}`]
          : [];
      },
    );
    log(`${label}: ${failures.join("; ") || "0 mismatches"}`);
  });
  return new Promise((resolve) =>
    child.on("close", () => {
      if (!done) log(`${label}: DID NOT FINISH\n${errors}`);
      resolve();
    }),
  );
}

await Promise.all(
  Array.from({ length: Math.min(availableParallelism(), 8) }, async () => {
    while (queue.length > 0) await perform(queue.shift()!);
  }),
);

const covered = [...new Set(tasks.flatMap(({ covers }) => covers))].sort();
for (const verb of ["encode", "decode"]) {
  const labels = covered
    .filter((label) => label.startsWith(verb))
    .map((label) => label.slice(verb.length + 1));
  console.log(`${labels.length} ${verb}rs: ${labels.join(", ")}`);
}
console.log(`${new Set(tasks.flatMap(({ routes }) => routes)).size} SIMD code paths`);
for (const [backend, { checked, mismatches }] of totals)
  console.log(`${backend}: ${checked.toLocaleString("en")} inputs, ${mismatches} mismatches`);
log(finished === count ? "finished" : `${count - finished} tasks did not finish`);
process.exitCode =
  finished === count && [...totals.values()].every(({ mismatches }) => mismatches === 0) ? 0 : 1;
