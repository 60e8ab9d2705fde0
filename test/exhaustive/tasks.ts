import { readFileSync } from "node:fs";
import { parse } from "yaml";
import type { Channel } from "../oracle/channel.js";
import { Oracle, type Layout, type Variant } from "../oracle/format.js";

export interface Entry extends Layout {
  readonly name: string;
  readonly variants?: readonly Variant[];
}

/** One pass over every input of one generated kernel. */
export interface Task {
  readonly format: Entry;
  readonly packing: boolean;
  readonly variant?: Variant;
  /** For each value, the word that it keeps; null for those that are swept. Default: sweep all. */
  readonly fixed?: readonly (number | null)[];
  /** The conversions that it proves. */
  readonly covers: readonly string[];
}

/** 0.001, 1.5, 40000 and NaN: what the other channels hold while one under a shared exponent is swept. */
const [SMALL, MEDIUM, LARGE, NAN] = [0x3a83126f, 0x3fc00000, 0x471c4000, 0x7fc00000];
const COMPANIONS = [
  [null, 0, 0],
  [MEDIUM, null, SMALL],
  [NAN, LARGE, null],
];

/** A 32-bit channel whose code is its value, so that it has 2^32 steps and needs no list of them. */
export function isIdentity({ bits, type }: Channel): boolean {
  return bits === 32 && ["float", "uint", "sint"].includes(type);
}

function conversions(format: Entry, variant?: Variant): string[] {
  const { channels, kind } = new Oracle(format);
  const labels = channels
    .filter(({ name }) => name)
    .map(
      ({ type, bits }) =>
        `${type}${bits}${type.endsWith("int") && kind === "float" ? " as float" : ""}`,
    );
  return [...new Set(labels)].map((label) => (variant ? `${label} ${variant.rounding}` : label));
}

function tasksOf(format: Entry): Task[] {
  const sweeps = new Oracle(format).shared ? COMPANIONS : [undefined];
  return [
    ...[undefined, ...(format.variants ?? [])].flatMap((variant) =>
      sweeps.map((fixed, index) => ({
        format,
        packing: true,
        variant,
        fixed,
        covers: conversions(format, variant).map(
          (label) => `encode ${label}${fixed ? ` in ${"rgb"[index]}` : ""}`,
        ),
      })),
    ),
    { format, packing: false, covers: conversions(format).map((label) => `decode ${label}`) },
  ];
}

/** The tasks of one format, or else the cheapest that cover every conversion in the catalogue. */
export function planTasks(only?: string): Task[] {
  const formats: Entry[] = parse(
    readFileSync(new URL("../../spec/catalogue.yaml", import.meta.url), "utf8"),
  ).formats;
  if (only) return tasksOf(formats.find(({ name }) => name === only)!);
  const cost = ({ format }: Task): number =>
    new Oracle(format).holders.length * 100 + new Oracle(format).bytes;
  const tasks = formats.flatMap(tasksOf).sort((a, b) => cost(b) - cost(a));
  // Dearest first, drop each task that proves nothing that the remaining ones do not.
  return tasks.reduce(
    (kept, task) =>
      task.covers.every((label) =>
        kept.some((other) => other !== task && other.covers.includes(label)),
      )
        ? kept.filter((other) => other !== task)
        : kept,
    tasks,
  );
}
