import { didYouMean, normalizeName } from "../../runtime/names.js";
import type { SpecProblem } from "../errors.js";
import { publicNames } from "./names.js";
import { sum } from "../numbers.js";
import { valueAt, type Path, type SpecFile } from "./read.js";
import { entrySchemas } from "./schema.js";
import { listAt } from "./shape.js";

const SECTIONS = ["formats", "families", "unsupported"] as const;

/** Taken by the index module, by the run-time's `packArray`, and by Windows' devices. */
const RESERVED = /^(index|array|con|prn|aux|nul|com\d|lpt\d)$/i;

interface Entry {
  readonly source: SpecFile;
  readonly path: Path;
  readonly data: unknown;
  readonly name: string;
}

function entriesOf(sources: readonly SpecFile[], section: string): Entry[] {
  return sources.flatMap((source) =>
    listAt(source.data, section).flatMap((data, index) => {
      const name = valueAt(data, ["name"]);
      return typeof name === "string" ? [{ source, path: [section, index], data, name }] : [];
    }),
  );
}

function problemAt(entry: Entry, key: Path, message: string): SpecProblem {
  return entry.source.locate([[...entry.path, ...key], message]);
}

/** Each name that an entry answers to or generates: a unique key, its wording, and its source. */
function* claims(entry: Entry): Iterable<[key: string, what: string, path: Path]> {
  const aliases = listAt(entry.data, "aliases").map((_, index) => ["aliases", index]);
  const keys = ["name", "dxgi", "webgpuTexture", "webgpuVertex", "vulkan", "gl"].map((key) => [
    key,
  ]);
  for (const path of [...keys, ...aliases]) {
    const name = valueAt(entry.data, path);
    if (typeof name !== "string" && typeof name !== "number") continue;
    yield [`name ${normalizeName(name)}`, `the name ${JSON.stringify(name)}`, path];
  }
  const numbers = listAt(entry.data, "vulkanNumbers").map((_, index) => ["vulkanNumbers", index]);
  for (const path of [...numbers, ["glNumber"]]) {
    const number = valueAt(entry.data, path);
    if (typeof number === "number") yield [`${path[0]} ${number}`, `the number ${number}`, path];
  }
  if (entry.path[0] !== "formats") return;
  const variants = listAt(entry.data, "variants").map((each) => valueAt(each, ["rounding"]));
  for (const name of publicNames(
    entry.name,
    variants.filter((rule) => typeof rule === "string"),
  )) {
    yield [`code ${name}`, `the generated name ${JSON.stringify(name)}`, ["name"]];
  }
}

function* collisions(entries: readonly Entry[]): Iterable<SpecProblem> {
  const owners = new Map<string, Entry>();
  for (const entry of entries) {
    const rivals = new Set([entry]);
    for (const [key, what, path] of claims(entry)) {
      const owner = owners.get(key) ?? entry;
      owners.set(key, owner);
      if (rivals.has(owner)) continue;
      rivals.add(owner);
      const { file, line, format } = problemAt(owner, [], "");
      yield problemAt(entry, path, `${what} collides with ${format} (${file}:${line}); rename one`);
    }
  }
}

function* familyLinks(sources: readonly SpecFile[], entries: Entry[]): Iterable<SpecProblem> {
  const families = new Set(entriesOf(sources, "families").map(({ name }) => name));
  for (const entry of entries) {
    const family = valueAt(entry.data, ["family"]);
    if (typeof family === "string" && !families.has(family)) {
      const message = `unknown family ${JSON.stringify(family)}; add it to "families"`;
      yield problemAt(entry, ["family"], message + didYouMean(family, families));
    }
  }
}

function* d3dxLinks(sources: readonly SpecFile[], formats: Entry[]): Iterable<SpecProblem> {
  const byName = new Map(formats.map(({ name, data }) => [name, data]));
  for (const source of sources) {
    for (const [index, name] of listAt(source.data, "d3dx").entries()) {
      if (typeof name !== "string") continue;
      const format = entrySchemas.formats.safeParse(byName.get(name)).data;
      const bits = sum(format?.channels.map((channel) => channel.bits) ?? []);
      if (!byName.has(name) || (format && (bits !== 32 || (format.texels ?? 1) > 1))) {
        const message = `${JSON.stringify(name)} is no format of 32-bit texels; remove it`;
        yield source.locate([["d3dx", index], message]);
      }
    }
  }
}

/** The mistakes that only show across entries and files. */
export function nameProblems(sources: readonly SpecFile[]): SpecProblem[] {
  const entries = SECTIONS.flatMap((section) => entriesOf(sources, section));
  const formats = entries.filter(({ path }) => path[0] === "formats");
  return [
    ...formats
      .filter(({ name }) => RESERVED.test(name))
      .map((entry) => problemAt(entry, ["name"], "this name is reserved; choose another")),
    ...collisions(entries),
    ...familyLinks(sources, entries),
    ...d3dxLinks(sources, formats),
  ];
}
