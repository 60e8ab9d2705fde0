// The mistakes that a single-texel function can catch at no cost. It calls these only when in doubt.
import { classOf, refuse, refuseType } from "./errors.js";

/** For an object in place of the first number. An array of one reads as its element, if one is all it takes. */
export function checkSpread(name: string, first: unknown, count: number): void {
  const { length } = Object(first) as ArrayLike<unknown>;
  if (length === undefined || (length === 1 && count === 1)) return;
  refuseType(
    { name },
    `takes ${count > 1 ? "separate numbers" : "one number"}, got ${classOf(first)}; spread it, or use the Array function`,
  );
}

/** For words that are in no Uint32Array, or of which there may be fewer than `needed`. */
export function checkWords(name: string, words: ArrayLike<number>, needed: number = 0): void {
  if (
    typeof words !== "object" ||
    /Float32|(8|16)\D|Buffer|View|null/.test(Array.isArray(words) ? "" : classOf(words))
  ) {
    refuseType(
      { name },
      `takes 32-bit words, got ${classOf(words)}; view them as a Uint32Array, or use the Array function`,
    );
  }
  if (words.length < needed) refuse({ name }, `needs ${needed} words, got ${words.length}`);
}
