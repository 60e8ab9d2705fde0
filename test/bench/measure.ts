import { formatTable } from "../../generator/commands/table.js";

export const SIDE = 2048;
export const TEXELS = SIDE * SIDE;

/** A median, and half the distance between the quartiles. */
export interface Figure {
  readonly median: number;
  readonly spread: number;
}

export function summarize(samples: readonly number[]): Figure {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (fraction: number): number => sorted[Math.round((sorted.length - 1) * fraction)];
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 };
}

export function milliseconds(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

export function time(action: () => unknown, runs = 9): Figure {
  action();
  action();
  return summarize(Array.from({ length: runs }, () => milliseconds(action)));
}

/** How many times as fast as `reference` the action is. They take turns, so both meet the same noise. */
export function speedOver(reference: () => unknown, action: () => unknown, runs = 9): Figure {
  const ratio = (): number => milliseconds(reference) / milliseconds(action);
  ratio();
  ratio();
  return summarize(Array.from({ length: runs }, ratio));
}

export function repeated(times: number, action: () => unknown): () => void {
  return () => {
    for (let i = 0; i < times; i++) action();
  };
}

export function show({ median, spread }: Figure, digits = 2): string {
  return `${median.toFixed(digits)} ±${spread.toFixed(digits)}`;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}

export function report(title: string, rows: readonly (readonly string[])[]): void {
  console.log(`\n${title}\n\n${formatTable(rows)}`);
}
