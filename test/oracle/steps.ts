import { lastWhere } from "./exact.js";

/**
 * The first input after `start`, up to `end`, at which a step function changes; else `end + 1`.
 * The function must never return to a value that it has left. `width` is a guess at the distance.
 */
export function nextStep<T>(
  encode: (word: number) => T,
  start: number,
  end: number,
  width = 1,
): number {
  const level = encode(start);
  const same = (word: number): boolean => word <= end && encode(word) === level;
  // Gallop away from the guess until the step is bracketed, then bisect.
  let low = Math.min(start + width - 1, end);
  let high = low + 1;
  if (low === start || same(low)) {
    for (let reach = 1; same(high); reach *= 2) [low, high] = [high, high + reach];
  } else {
    [low, high] = [low - 1, low];
    for (let reach = 1; low > start && !same(low); reach *= 2)
      [low, high] = [Math.max(low - reach, start), low];
  }
  return lastWhere(low, high - 1, same) + 1;
}

/** `start`, and every later input up to `end` at which the function changes. */
export function* steps<T>(
  encode: (word: number) => T,
  start: number,
  end: number,
): Iterable<number> {
  for (let width = 1; start <= end;) {
    yield start;
    const next = nextStep(encode, start, end, width);
    [start, width] = [next, next - start];
  }
}
