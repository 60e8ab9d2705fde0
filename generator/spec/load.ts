import { basename, resolve } from "node:path";
import { SpecError, type SpecProblem } from "../errors.js";
import { layoutFindings } from "./layout-rules.js";
import { LIMITS } from "./limits.js";
import { nameProblems } from "./name-rules.js";
import { readSpecFile, TOO_MANY_FORMATS, type Finding, type SpecFile } from "./read.js";
import { specSchema, type Spec } from "./schema.js";
import { foldCase, listAt, shapeFindings } from "./shape.js";

export interface LoadedSpec extends Spec {
  /** The file's name without its folder, which would differ from machine to machine. */
  readonly source: string;
}

function findingsIn({ data }: SpecFile): Finding[] {
  foldCase(data);
  const findings = [
    ...shapeFindings(data),
    ...listAt(data, "formats").flatMap((entry, index) =>
      layoutFindings(entry).map(([path, message]): Finding => [
        ["formats", index, ...path],
        message,
      ]),
    ),
  ];
  const more = findings.length - LIMITS.mistakes;
  if (more <= 0) return findings;
  return [
    ...findings.slice(0, LIMITS.mistakes),
    [[], `${more} more mistakes are not shown; mend the others first`],
  ];
}

function checkCount(sources: readonly SpecFile[]): void {
  let count = 0;
  for (const source of sources) {
    count += listAt(source.data, "formats").length;
    if (count > LIMITS.formats)
      throw new SpecError([source.locate([["formats"], TOO_MANY_FORMATS])]);
  }
}

/** Reads and validates spec files, and throws one SpecError with every mistake in them. */
export function loadSpecs(paths: readonly string[]): LoadedSpec[] {
  const files = [...new Map(paths.map((file) => [resolve(file), file])).values()];
  const sources: SpecFile[] = [];
  const unreadable: (readonly SpecProblem[])[] = [];
  for (const file of files) {
    try {
      sources.push(readSpecFile(file));
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      unreadable.push(error.problems);
    }
  }
  checkCount(sources);
  const problems = [
    ...unreadable.flat(),
    ...sources.flatMap((source) => findingsIn(source).map(source.locate)),
    ...nameProblems(sources),
  ].sort(
    (a, b) =>
      files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
  if (problems.length > 0) throw new SpecError(problems);
  return sources.map(({ file, data }) => ({ ...specSchema.parse(data), source: basename(file) }));
}
