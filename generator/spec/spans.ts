/** A run of bits, counted from the lowest bit of the record. */
export interface Span {
  readonly offset: number;
  readonly bits: number;
}

export function bitSpan({ offset, bits }: Span): string {
  return bits === 1 ? `${offset}` : `${offset}-${offset + bits - 1}`;
}

/** The same bits in the same order, in as few runs as can be. */
export function joined(spans: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const { offset, bits } of spans) {
    const last = runs.at(-1);
    if (last && last.offset + last.bits === offset)
      runs[runs.length - 1] = { offset: last.offset, bits: last.bits + bits };
    else runs.push({ offset, bits });
  }
  return runs;
}

/** As `at` has them. */
export function bitRuns(runs: readonly Span[]): string {
  return runs.map(bitSpan).join(" ");
}
