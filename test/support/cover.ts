/** Dearest first, drops each item that proves nothing that the remaining ones and `done` do not. */
export function fewest<T>(
  items: readonly T[],
  proves: (item: T) => readonly string[],
  done: readonly T[] = [],
): T[] {
  const witnesses = new Map<string, number>();
  const count = (item: T, change: number): void => {
    for (const each of new Set(proves(item)))
      witnesses.set(each, (witnesses.get(each) ?? 0) + change);
  };
  for (const item of [...done, ...items]) count(item, 1);
  return items.filter((item) => {
    const isNeeded = proves(item).some((each) => witnesses.get(each) === 1);
    if (!isNeeded) count(item, -1);
    return isNeeded;
  });
}
