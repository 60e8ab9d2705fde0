/** A name kept as its words, from which each language's spelling is derived. */
export type Words = readonly string[];

export function wordsOf(name: string): Words {
  return name.toLowerCase().split(/[_-]/);
}

export function snakeCase(words: Words): string {
  return words.join("_");
}

/** A word with digits in it is a list of channels, such as R8G8, and stays in capitals. */
export function pascalCase(words: Words): string {
  return words
    .map((word) =>
      /\d/.test(word) ? word.toUpperCase() : word.replace(/^./, (c) => c.toUpperCase()),
    )
    .join("");
}

/** The public pack functions of a format in every language; its other names follow from these. */
export function publicNames(name: string, variants: readonly string[]): string[] {
  const words = wordsOf(name);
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

/** What a record declares in any language, besides the names that a format of its name would. */
export function recordNames(name: string, fields: readonly string[]): string[] {
  const words = wordsOf(name);
  const type = pascalCase(words);
  // A format's unpack function has the name of its pack function, so that one stands for both.
  return [
    type,
    `${type}Columns`,
    ...fields.map((field) => `pack_${snakeCase([...words, fieldWord(field)])}`),
  ];
}
