// The roots that lie nearest to halfway between two floats, which are the hardest to round.

export interface NearTie {
  /** The whole numbers that it was made from. */
  readonly of: readonly number[];
  /** From the tie, as a share of the root. */
  readonly distance: number;
}

/** Gathers the near ties among roots of p / q. */
function finder(): { found: NearTie[]; look(p: number, q: number, a: number, b: number): void } {
  const found: NearTie[] = [];
  const double = new Float64Array(1);
  const words = new Uint32Array(double.buffer);
  return {
    found,
    look(p, q, a, b) {
      double[0] = Math.sqrt(p / q);
      // A float drops a double's lowest 29 bits.
      if (Math.abs((words[0] & 0x1fffffff) - 0x10000000) > 1024) return;
      const shift = 24 - Math.floor(Math.log2(double[0]));
      const tie = BigInt(Math.round(double[0] * 2 ** shift)) ** 2n * BigInt(q);
      const excess = (BigInt(p) << BigInt(2 * shift)) - tie;
      found.push({ of: [a, b], distance: Math.abs(Number(excess) / Number(tie)) / 2 });
    },
  };
}

/** Among the first components of the directions (x, y, z) with x + y + z = max. Each is of x and y. */
export function directionTies(max: number): NearTie[] {
  const { found, look } = finder();
  for (let x = 1; x <= max; x++) {
    for (let y = 0, z = max - x; y <= z; y++, z--) look(x * x, x * x + y * y + z * z, x, y);
  }
  return found;
}

/** Among the roots of each whole number up to `square`, over the root of that. Each is of those two. */
export function rootTies(square: number): NearTie[] {
  const { found, look } = finder();
  for (let p = 1; p <= square; p++) look(p, square, p, square);
  return found;
}
