// What is worth saying of a sound spec, whatever the targets.
import type { SpecProblem } from "../errors.js";
import { pascalCase, snakeCase, wordsOf, type Words } from "../spec/names.js";
import type { Catalogue } from "./catalogue.js";

function spellings(words: Words): string {
  return `pack${pascalCase(words)} and pack_${snakeCase(words)}`;
}

/** For each name that version 2 of the spec would spell otherwise. */
export function nameNotes({ formats, structs, locators }: Catalogue): SpecProblem[] {
  return [...formats, ...structs].flatMap(({ name, words }) => {
    const [now, newer] = [words, wordsOf(name, 2)].map(spellings);
    if (now === newer) return [];
    const message = `its functions are spelt ${now}; with "version: 2" at the top of the file they would be ${newer}`;
    return [locators.get(name)!([["name"], message])];
  });
}
