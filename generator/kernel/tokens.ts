import { KernelError } from "./syntax.js";

const TOKEN = new RegExp(
  [
    /\/\/.*/,
    // After a dot, digits pick an element and are never the start of a fraction.
    /(?<=\.)\d+|0x[\da-f]+|\d+(?:\.\d+)?(?:e[+-]?\d+)?/,
    /\w+/,
    /->|<<|>>|&&|\|\||[<>=!|&^+-]=|\S/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** A cursor over the tokens of some kernel text. */
export class Tokens {
  readonly #source: string;
  readonly #tokens: RegExpMatchArray[];
  #at = 0;

  constructor(source: string) {
    this.#source = source;
    this.#tokens = [...source.matchAll(TOKEN)];
  }

  /** The next token, or "" at the end. */
  peek(): string {
    return this.#tokens[this.#at]?.[0] ?? "";
  }

  next(): string {
    return this.#tokens[this.#at++]?.[0] ?? this.fail("more");
  }

  /** Takes the next token if it is one of these. */
  accept<T extends string>(...choices: readonly T[]): T | undefined {
    return choices.includes(this.peek() as T) ? (this.next() as T) : undefined;
  }

  expect<T extends string>(...choices: readonly T[]): T {
    return this.accept(...choices) ?? this.fail(choices.join(" or "));
  }

  word(): string {
    return /^\w+$/.test(this.peek()) ? this.next() : this.fail("a name");
  }

  /** Items up to `close`, between commas. A last comma is allowed, which suits `{{#each}}`. */
  list<T>(close: string, item: () => T): T[] {
    const items = [];
    while (!this.accept(close)) {
      items.push(item());
      if (this.peek() !== close) this.expect(",");
    }
    return items;
  }

  fail(expected: string): never {
    const offset = this.#tokens[this.#at]?.index ?? this.#source.length;
    const [line] = this.#source
      .slice(this.#source.lastIndexOf("\n", offset - 1) + 1)
      .split("\n", 1);
    throw new KernelError(`expected ${expected}, not "${this.peek()}", in: ${line.trim()}`);
  }
}
