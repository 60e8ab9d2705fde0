// The output folder's record of the runs that wrote it, which `texelsmith regenerate` repeats.
import { existsSync, readFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { InputError } from "../errors.js";
import { settingsOf, type RenderOptions } from "../options.js";
import { MANIFEST } from "../paths.js";

const ABOUT =
  "Written by Texelsmith, for `texelsmith regenerate` to read. Paths are relative to this file.";

/** The runs in a manifest's text, if it is one. */
function runsIn(text: string): RenderOptions[] | undefined {
  try {
    const { about, runs } = JSON.parse(text);
    const isOurs =
      about.startsWith("Written by Texelsmith") &&
      runs.every(({ targets }: RenderOptions) => Array.isArray(targets));
    return isOurs ? runs : undefined;
  } catch {
    return undefined;
  }
}

export interface ManifestUpdate {
  /** Absent if the folder's is up to date. */
  readonly text?: string;
  /** A file of that name is there, and is no manifest. */
  readonly foreign: boolean;
}

/** The manifest once this run has taken over its targets. Earlier runs keep their other targets. */
export function updateManifest(out: string, options: RenderOptions): ManifestUpdate {
  const file = join(out, MANIFEST);
  const existing = existsSync(file) ? readFileSync(file, "utf8") : undefined;
  const earlier = existing === undefined ? [] : runsIn(existing);
  const { targets, prefix, precision } = settingsOf(options);
  const { formats, helpers, extensions } = options;
  const specs = options.specs?.length
    ? options.specs.map((spec) => relative(out, spec).replaceAll(sep, "/") || ".")
    : undefined;
  const run = {
    specs,
    formats,
    targets,
    extensions,
    prefix: prefix || undefined,
    precision: precision === "exact" ? undefined : precision,
    helpers,
  };
  const others = (earlier ?? []).map((each) => ({
    ...each,
    targets: each.targets!.filter((target) => !targets.includes(target)),
  }));
  // Tests alone cannot be generated, and their kernels are now another run's.
  const runs = [...others.filter((each) => each.targets.some((target) => target !== "test")), run];
  runs.sort((a, b) => (a.targets[0] < b.targets[0] ? -1 : 1));
  // The data is compared, so that a formatter may lay the file out as it likes.
  const isSame = JSON.stringify(runs) === JSON.stringify(earlier);
  return {
    text: isSame ? undefined : `${JSON.stringify({ about: ABOUT, runs }, null, 2)}\n`,
    foreign: !earlier,
  };
}

/** The options of each run that wrote this folder. */
export function readManifest(out: string): RenderOptions[] {
  const file = join(out, MANIFEST);
  const runs = existsSync(file) ? runsIn(readFileSync(file, "utf8")) : undefined;
  if (!runs) {
    throw new InputError(
      `${file} is missing or damaged; name the folder that --out named, or run "texelsmith generate" once with its options`,
    );
  }
  return runs.map((run) => ({ ...run, specs: run.specs?.map((spec) => resolve(out, spec)) }));
}
