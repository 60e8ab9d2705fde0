/** A name kept as its words, each as a type's name spells it. Every language's spelling follows from these. */
export type Words = readonly string[];

/** A word with digits in it is a list of channels, such as R8G8, and stays in capitals. */
function capitalised(word: string): string {
  return /\d/.test(word)
    ? word.toUpperCase()
    : word.toLowerCase().replace(/^./, (c) => c.toUpperCase());
}

export function wordsOf(name: string): Words {
  return name.split(/[_-]/).map(capitalised);
}

export function snakeCase(words: Words): string {
  return words.join("_").toLowerCase();
}

export function pascalCase(words: Words): string {
  return words.join("");
}

/** The public pack functions of a format in every language; its other names follow from these. */
export function publicNames(words: Words, variants: readonly string[]): string[] {
  const packers = [words, ...variants.map((rounding) => [...words, ...wordsOf(rounding)])];
  return [
    ...packers.flatMap((each) => [`pack_${snakeCase(each)}`, `pack${pascalCase(each)}`]),
    `pack${pascalCase(words)}Array`,
  ];
}

/** The part of a function's name that stands for a field. */
export function fieldWord(name: string): string {
  return name.replace(/^_|_$/g, "");
}

/** The same for a record, with its types. */
export function recordNames(words: Words, fields: readonly string[]): string[] {
  const type = pascalCase(words);
  // A format's unpack function has the name of its pack function, so that one stands for both.
  return [
    ...publicNames(words, []),
    type,
    `${type}Columns`,
    ...fields.map((field) => `pack_${snakeCase(words)}_${fieldWord(field)}`),
  ];
}
