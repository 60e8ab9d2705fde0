import type { z } from "zod";
import { didYouMean } from "../../runtime/names.js";
import { valueAt, type Finding, type Path } from "./read.js";
import { entrySchemas, specSchema } from "./schema.js";

/** Keys whose values are words of ours, which people write in any letter case. */
const KEYWORD_KEYS = ["name", "type", "rounding", "overflow"];

const NOUNS: Readonly<Record<string, string>> = {
  array: "a list",
  object: "a mapping of keys to values",
  int: "a whole number",
  number: "a whole number",
  string: "text",
  boolean: "true or false",
};

export function listAt(data: unknown, ...path: Path): unknown[] {
  const list = valueAt(data, path);
  return Array.isArray(list) ? list : [];
}

export function foldCase(data: unknown): void {
  for (const format of listAt(data, "formats")) {
    for (const item of [...listAt(format, "channels"), ...listAt(format, "variants")]) {
      for (const key of KEYWORD_KEYS) {
        const value = valueAt(item, [key]);
        if (typeof value === "string")
          Object.assign(item as object, { [key]: value.toLowerCase() });
      }
    }
  }
}

function show(value: unknown): string {
  if (Array.isArray(value)) return NOUNS.array;
  if (typeof value === "object" && value !== null) return "a mapping";
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > 70 ? `${text.slice(0, 67)}...` : text;
}

/** The keys that are allowed in the mapping at this path. */
function keysAt(data: unknown, path: Path): string[] {
  if (path.length === 0) return Object.keys(specSchema.shape).filter((key) => key !== "$schema");
  if (path.length === 2) return Object.keys(entrySchemas[path[0] as "formats"].shape);
  if (path[2] === "variants") return ["rounding", "overflow"];
  const type = valueAt(data, [...path, "type"]);
  const { options } = entrySchemas.channel as unknown as { options: z.ZodObject[] };
  return Object.keys(options.find(({ shape }) => shape.type.safeParse(type).success)?.shape ?? {});
}

function choices(value: unknown, allowed: readonly unknown[]): string {
  const names = allowed.map(String);
  return `use one of ${names.join(", ")}${didYouMean(String(value), names)}`;
}

function explain(issue: z.core.$ZodIssue, data: unknown): Finding[] {
  const { path } = issue;
  const value = valueAt(data, path);
  const key = path.findLast((step) => typeof step === "string");
  const subject = key === undefined ? "the file" : `"${key}"`;
  const one = (message: string): Finding[] => [[path, message]];
  if (value === undefined) return one(`${subject} is missing; add it`);
  if (key === "version") {
    return one(`this release reads spec version 1, not ${show(value)}; write 1, or upgrade`);
  }
  switch (issue.code) {
    case "unrecognized_keys":
      return issue.keys.map((unknown) => [
        [...path, unknown],
        `unknown key ${show(unknown)}; ${choices(unknown, keysAt(data, path))}`,
      ]);
    case "invalid_union": {
      const types = "options" in issue ? (issue.options ?? []) : [];
      return one(`unknown type ${show(value)}; ${choices(show(value).replaceAll('"', ""), types)}`);
    }
    case "invalid_value":
      return one(
        `${subject} cannot be ${show(value)}; ${choices(show(value).replaceAll('"', ""), issue.values)}`,
      );
    case "invalid_type": {
      const what = typeof path.at(-1) === "number" ? `an item of ${subject}` : subject;
      return one(`${what} is ${show(value)}; make it ${NOUNS[issue.expected] ?? issue.expected}`);
    }
    case "too_big":
    case "too_small": {
      const bound =
        issue.code === "too_big" ? `at most ${issue.maximum}` : `at least ${issue.minimum}`;
      if (typeof value === "number") {
        const type = valueAt(data, [...path.slice(0, -1), "type"]);
        const scope = typeof type === "string" ? ` for type ${type}` : "";
        return one(`${subject} is ${value}, out of range${scope}; use ${bound}`);
      }
      const unit = typeof value === "string" ? "characters" : "items";
      return one(`${subject} has ${(value as string).length} ${unit}; use ${bound}`);
    }
    default:
      return one(`${subject} cannot be ${show(value)}; ${issue.message}`);
  }
}

/** What the schema rejects. Unknown keys are then dropped, so that later checks can still run. */
export function shapeFindings(data: unknown): Finding[] {
  const issues = specSchema.safeParse(data).error?.issues ?? [];
  const findings = issues.flatMap((issue) => explain(issue, data));
  for (const issue of issues) {
    if (issue.code !== "unrecognized_keys") continue;
    for (const key of issue.keys)
      delete (valueAt(data, issue.path) as Record<string, unknown>)[key];
  }
  return findings;
}
