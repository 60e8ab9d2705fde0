// The generated tests of a whole folder, without their repetition. Each code path gets every
// boundary case once, in the cheapest format that takes it, and the other formats prove their placement.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { generate, type GenerateOptions, type RenderOptions } from "../../generator/index.js";
import { RUNNERS } from "../backends/index.js";
import { LANGUAGES } from "../backends/syntax.js";
import { fewest } from "../support/cover.js";
import { formatSuite, type FormatUnderTest } from "../testers/format.js";
import { recordSuite, type RecordUnderTest } from "../testers/record.js";
import { declareSuite } from "../testers/suite.js";
import { codePaths } from "./code-paths.js";
import { declarePlacement } from "./placement.js";

const TARGETS = ["ts", ...LANGUAGES] as const;
const FIRST_RUNNERS = LANGUAGES.map((language) =>
  RUNNERS.find((each) => each.language === language)!,
);

/** One backend of each language, and a third of the others, which take turns from one subject to the next. */
const runnersInTurn = (turn: number) =>
  process.env.TEXELSMITH_MORE
    ? RUNNERS
    : RUNNERS.filter((each, place) => FIRST_RUNNERS.includes(each) || (place + turn) % 3 === 0);

/** What the folder's test files pass to the testers. */
async function subjectsIn(folder: string) {
  const [formats, records]: [FormatUnderTest[], RecordUnderTest[]] = [[], []];
  vi.doMock("texelsmith/testing", () => ({
    testFormat: (format: FormatUnderTest) => formats.push(format),
    testRecord: (record: RecordUnderTest) => records.push(record),
  }));
  const files = readdirSync(join(folder, "test")).sort();
  // The query keeps these imports apart from a run of the files themselves.
  for (const name of files) await import(`${join(folder, "test", name)}?subject`);
  vi.doUnmock("texelsmith/testing");
  if (formats.length + records.length !== files.length)
    throw new Error(`a test in ${folder} names nothing to test`);
  return { formats, records };
}

const cost = ({ channels }: FormatUnderTest) =>
  channels.length * 2 ** Math.min(Math.max(...channels.map(({ bits }) => bits)), 16);

/** `options` are those that generated the folder. Another test proves the code paths of the run `proven`. */
export async function declareFolder(
  folder: string,
  options: RenderOptions,
  proven?: RenderOptions,
) {
  const { formats, records } = await subjectsIn(folder);
  const dearestFirst = formats.toSorted((a, b) => cost(b) - cost(a));
  const full = new Map<string, FormatUnderTest[]>();
  for (const target of TARGETS.filter((each) => formats[0][each])) {
    const paths = await codePaths(options, target);
    const known = new Set(proven ? [...(await codePaths(proven, target)).values()].flat() : []);
    const proves = ({ name }: FormatUnderTest) =>
      paths.get(name)!.filter((path) => !known.has(path));
    full.set(target, process.env.TEXELSMITH_MORE ? formats : fewest(dearestFirst, proves));
    declarePlacement(
      formats.filter((format) => !full.get(target)!.includes(format)),
      target,
    );
  }
  for (const [turn, format] of formats.entries()) {
    const spared = TARGETS.filter((target) => !full.get(target)?.includes(format));
    if (spared.length === TARGETS.length) continue;
    const subject = {
      ...format,
      ...Object.fromEntries(spared.map((target) => [target, undefined])),
    };
    // The run that proves the catalogue's paths does so on every backend.
    declareSuite(subject, formatSuite(subject), proven ? runnersInTurn(turn) : RUNNERS);
  }
  // The invented records take every kind of field to the other backends.
  const runners = process.env.TEXELSMITH_MORE ? RUNNERS : FIRST_RUNNERS;
  for (const record of records) declareSuite(record, recordSuite(record), runners);
}

/** Generates kernels with their tests, and gives each format and record all its cases. */
export async function declareInTurns(options: GenerateOptions) {
  await generate(options);
  const { formats, records } = await subjectsIn(options.out);
  formats.forEach((each, turn) => declareSuite(each, formatSuite(each), runnersInTurn(turn)));
  records.forEach((each, turn) => declareSuite(each, recordSuite(each), runnersInTurn(turn)));
}
