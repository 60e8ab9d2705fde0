import { endNames, pascalCase, wordsOf } from "./names.js";
import { listAt, valueAt, type Finding } from "./read.js";

/** What cannot name a record's type, or a field, in one language. */
export interface Reserved {
  readonly language: string;
  readonly fields?: RegExp;
  readonly types: RegExp;
}

/** By the name of each target of a run. */
export type ReservedWords = ReadonlyMap<string, Reserved>;

function reservedBy(name: string, what: "fields" | "types", targets: ReservedWords): string {
  return [...targets]
    .filter(([, words]) => words[what]?.test(name))
    .map(([target, { language }]) => `${language} (target ${target})`)
    .join(" and ");
}

/** The names in a record entry that one of these targets cannot spell. */
export function* reservedFindings(
  entry: unknown,
  version: unknown,
  targets: ReservedWords,
): Iterable<Finding> {
  const name = valueAt(entry, ["name"]);
  const type = typeof name === "string" ? pascalCase(wordsOf(name, version)) : "";
  const owners = reservedBy(type, "types", targets);
  if (owners)
    yield [["name"], `its type would be "${type}", which is reserved in ${owners}; rename it`];
  for (const [index, field] of listAt(entry, "fields").entries()) {
    const [fieldName, fieldType] = [valueAt(field, ["name"]), valueAt(field, ["type"])];
    if (typeof fieldName !== "string" || fieldType === "unused" || fieldType === "exponent")
      continue;
    const names = [
      fieldName,
      ...(valueAt(field, ["range"]) === "runtime" ? endNames(fieldName) : []),
    ];
    const reserved = names.find((each) => reservedBy(each, "fields", targets));
    if (reserved)
      yield [
        ["fields", index, "name"],
        `"${reserved}" is reserved in ${reservedBy(reserved, "fields", targets)}; rename the field`,
      ];
  }
}
