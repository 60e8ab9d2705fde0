// Exact rational arithmetic. Slow and plain on purpose.

export type Rounding = "nearest-away" | "nearest-even" | "toward-zero";

/** n / d, with d > 0. */
export interface Ratio {
  readonly n: bigint;
  readonly d: bigint;
}

export const INFINITY = 0x7f800000;
export const NAN = 0x7fc00000;
export const SIGN = 0x80000000;

export function ratio(n: bigint | number, d: bigint | number = 1n): Ratio {
  return { n: BigInt(n), d: BigInt(d) };
}

/** x * 2^exponent. */
export function scale({ n, d }: Ratio, exponent: number): Ratio {
  return exponent >= 0 ? { n: n << BigInt(exponent), d } : { n, d: d << BigInt(-exponent) };
}

export const negate = ({ n, d }: Ratio): Ratio => ({ n: -n, d });
export const absolute = (x: Ratio): Ratio => (x.n < 0n ? negate(x) : x);
export const add = (a: Ratio, b: Ratio): Ratio => ({ n: a.n * b.d + b.n * a.d, d: a.d * b.d });
export const subtract = (a: Ratio, b: Ratio): Ratio => add(a, negate(b));
export const multiply = (a: Ratio, b: Ratio): Ratio => ({ n: a.n * b.n, d: a.d * b.d });
/** For b > 0. */
export const divide = (a: Ratio, b: Ratio): Ratio => ({ n: a.n * b.d, d: a.d * b.n });

export function compare(a: Ratio, b: Ratio): number {
  const difference = a.n * b.d - b.n * a.d;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

export function clamp(x: Ratio, low: Ratio, high: Ratio): Ratio {
  return compare(x, low) < 0 ? low : compare(x, high) > 0 ? high : x;
}

export function round({ n, d }: Ratio, rule: Rounding): bigint {
  if (n < 0n) return -round({ n: -n, d }, rule);
  const whole = n / d;
  const twiceRest = 2n * (n - whole * d);
  if (rule === "toward-zero" || twiceRest < d) return whole;
  if (twiceRest > d || rule === "nearest-away") return whole + 1n;
  return whole + (whole % 2n);
}

/** The e for which 2^e <= x < 2^(e + 1), for x > 0. */
export function binade(x: Ratio): number {
  const guess = x.n.toString(2).length - x.d.toString(2).length;
  return compare(x, scale(ratio(1n), guess)) >= 0 ? guess : guess - 1;
}

export function isNan(bits: number): boolean {
  return bits % SIGN > INFINITY;
}

/** The value of a float32 that is no NaN. Denormals are 0, and infinity is past every range. */
export function valueOf(bits: number): Ratio {
  const exponent = (bits >>> 23) & 0xff;
  if (exponent === 0) return ratio(0n);
  const significand = 0x800000 + (bits & 0x7fffff);
  return scale(
    ratio(bits >= SIGN ? -significand : significand),
    exponent === 0xff ? 200 : exponent - 150,
  );
}

/** The bits of the nearest float32, ties to even, with denormal results flushed to zero. */
export function nearestFloat(x: Ratio): number {
  if (x.n < 0n) return SIGN + nearestFloat({ n: -x.n, d: x.d });
  if (x.n === 0n) return 0;
  const exponent = binade(x);
  if (exponent < -126) return 0;
  const significand = Number(round(scale(x, 23 - exponent), "nearest-even"));
  return Math.min((exponent + 126) * 0x800000 + significand, INFINITY);
}

/** The last integer from `low` to `high` that passes a test, which holds for `low` and then stops holding. */
export function lastWhere(
  low: number,
  high: number,
  passes: (candidate: number) => boolean,
): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
