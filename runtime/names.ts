/** The form in which names are compared. A DXGI number is a name too. */
export function normalizeName(name: string | number): string {
  return String(name)
    .toLowerCase()
    .replace(/^dxgi_format_/, "");
}

/** Insertions, deletions, substitutions and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const substitution = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        substitution,
        swapped ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[a.length][b.length];
}

/** The end of an error message: the nearest few candidates, or nothing if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const wanted = normalizeName(name).slice(0, 80);
  const near = [...candidates]
    .map((candidate) => ({ candidate, distance: editDistance(wanted, normalizeName(candidate)) }))
    .filter(({ distance }) => distance <= Math.ceil(wanted.length / 3))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, 3);
  return near.length > 0
    ? ` (did you mean ${near.map((each) => each.candidate).join(" or ")}?)`
    : "";
}
