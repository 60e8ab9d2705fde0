import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { resolveFormat } from "../../generator/model/format.js";
import { isVerbatim } from "../../generator/model/record.js";
import type { FormatSpec } from "../../generator/spec/schema.js";
import type { FlatPassData } from "../../generator/targets/wat/flat.js";
import { simdKernels } from "../../generator/targets/wat/module.js";
import type { PlanarPassData } from "../../generator/targets/wat/planar.js";
import type { Channel } from "../oracle/channel.js";
import { fewest } from "../support/cover.js";
import { Oracle, type Layout, type Variant } from "../oracle/format.js";
import { fieldTasks, type SweptRecord } from "./fields.js";

export interface Entry extends Layout {
  readonly name: string;
  readonly variants?: readonly Variant[];
  /** Where its code was generated. */
  readonly folder: string;
  /** The record of one field that it stands for. */
  readonly record?: SweptRecord;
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
  /** The SIMD code paths that it proves: each conversion, and the route that it takes. */
  readonly routes: readonly string[];
  /** Other tasks prove its conversions, so only SIMD has to run. */
  readonly simdOnly?: boolean;
  /** A pattern for the backends to run. Default: all. */
  readonly backends?: string;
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
      ({ type, bits, range, gamma }) =>
        `${type}${bits}${range ? " range" : gamma ? " gamma" : ""}${type.endsWith("int") && kind === "float" ? " as float" : ""}`,
    );
  return [...new Set(labels)].map((label) => (variant ? `${label} ${variant.rounding}` : label));
}

/** What the generator makes of each channel in the kernel for this direction and variant. */
function routesOf(format: Entry, packing: boolean, variant?: Variant): string[] {
  const resolved = resolveFormat(format as unknown as FormatSpec, { source: "" });
  if (isVerbatim(resolved.record)) return [];
  const index = packing ? resolved.packers.findIndex((each) => each.variant === variant) : -1;
  const kernel = simdKernels(resolved).at(index) as unknown as FlatPassData | PlanarPassData;
  const codecs = "codec" in kernel ? [kernel.codec] : kernel.conversions.map(({ codec }) => codec);
  return codecs.map((codec) =>
    JSON.stringify([kernel.pass, { ...codec, topByteLost: packing && codec.topByteLost }]),
  );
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
        routes: routesOf(format, true, variant).map((route) => route + index),
        covers: conversions(format, variant).map(
          (label) => `encode ${label}${fixed ? ` in ${"rgb"[index]}` : ""}`,
        ),
      })),
    ),
    {
      format,
      packing: false,
      routes: routesOf(format, false),
      covers: conversions(format).map((label) => `decode ${label}`),
    },
  ];
}

/** The tasks of one format, or else the cheapest that cover every code path of the catalogue, and one of each mapping. */
export function planTasks(only?: string): Task[] {
  const load = (spec: string): ReturnType<typeof parse> =>
    parse(readFileSync(new URL(`../../spec/${spec}`, import.meta.url), "utf8"), {
      maxAliasCount: -1,
    });
  const read = (spec: string, folder: string): Entry[] =>
    load(spec).formats.map((format: Entry) => ({ ...format, folder }));
  const mapped = read("examples/mappings.yaml", "generated/examples").filter(({ channels }) =>
    channels?.some(({ range, gamma }) => range ?? gamma),
  );
  const formats = [...read("catalogue.yaml", "generated"), ...mapped];
  if (only) return tasksOf(formats.find(({ name }) => name === only)!);
  const cost = ({ format }: Task): number =>
    new Oracle(format).holders.length * 100 + new Oracle(format).bytes;
  const tasks = formats.flatMap(tasksOf).sort((a, b) => cost(b) - cost(a));
  const conversions = fewest(tasks, ({ covers }) => covers);
  const rest = tasks.filter((task) => !conversions.includes(task));
  const routes = fewest(rest, (task) => task.routes, conversions);
  const fields = load("examples/mappings.yaml").records.flatMap((record: never) =>
    fieldTasks(record, "generated/examples"),
  );
  return [...conversions, ...fields, ...routes.map((task) => ({ ...task, simdOnly: true }))];
}
