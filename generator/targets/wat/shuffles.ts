import { range } from "../../numbers.js";

/** One 32-bit lane of a local. */
export type Lane = readonly [local: string, lane: number];

export function get(local: string): string {
  return `(local.get $${local})`;
}

export function set(local: string, expression: string): string {
  return `(local.set $${local} ${expression})`;
}

/** Picks 32-bit lanes: 0 to 3 from `a`, and 4 to 7 from `b`. */
export function shuffle(lanes: readonly number[], a: string, b: string): string {
  const bytes = lanes.flatMap((lane) => range(4).map((byte) => lane * 4 + byte));
  return `(i8x16.shuffle ${bytes.join(" ")} ${get(a)} ${get(b)})`;
}

/** Every step takes two lanes from each operand, which is one instruction on x86 and quick on Arm. */
function combine(target: string, lanes: readonly Lane[]): string[] {
  const lines: string[] = [];
  const [low, high] = ["low", "high"].map((name, half) => {
    const [[a, i], [b, j]] = lanes.slice(half * 2);
    if (a === b) return { local: a, lanes: [i, j] };
    lines.push(set(name, shuffle([i, i, j + 4, j + 4], a, b)));
    return { local: name, lanes: [0, 2] };
  });
  return [
    ...lines,
    set(
      target,
      shuffle([...low.lanes, ...high.lanes.map((lane) => lane + 4)], low.local, high.local),
    ),
  ];
}

function transpose([a, b, c, d]: readonly string[], targets: readonly string[]): string[] {
  return [0, 2].flatMap((lane) => [
    set("low", shuffle([lane, lane + 4, lane + 1, lane + 5], a, b)),
    set("high", shuffle([lane, lane + 4, lane + 1, lane + 5], c, d)),
    set(targets[lane], shuffle([0, 1, 4, 5], "low", "high")),
    set(targets[lane + 1], shuffle([2, 3, 6, 7], "low", "high")),
  ]);
}

function splitThree([a, b, c]: readonly string[], [x, y, z]: readonly string[]): string[] {
  return [
    set("low", shuffle([1, 2, 4, 5], a, b)),
    set("high", shuffle([2, 3, 5, 6], b, c)),
    set(x, shuffle([0, 3, 4, 6], a, "high")),
    set(y, shuffle([0, 2, 5, 7], "low", "high")),
    set(z, shuffle([1, 3, 4, 7], "low", c)),
  ];
}

function joinThree([x, y, z]: readonly string[], [a, b, c]: readonly string[]): string[] {
  return [
    set("xy", shuffle([0, 2, 4, 6], x, y)),
    set("yz", shuffle([1, 3, 5, 7], y, z)),
    set("zx", shuffle([0, 2, 5, 7], z, x)),
    set(a, shuffle([0, 2, 4, 6], "xy", "zx")),
    set(b, shuffle([0, 2, 5, 7], "yz", "xy")),
    set(c, shuffle([1, 3, 5, 7], "zx", "yz")),
  ];
}

function memoryLocals(count: number): string[] {
  return range(count).map((index) => `row${index}`);
}

/** Loads four records of 32-bit items, so that each local holds one item of all four. */
export function loadPlanes(pointer: string, planes: readonly string[]): string[] {
  const count = planes.length;
  const rows = count === 1 ? planes : memoryLocals(count);
  const loads = rows.map((row, index) =>
    set(row, `(v128.load offset=${index * 16} ${get(pointer)})`),
  );
  if (count === 1) return loads;
  if (count === 3) return [...loads, ...splitThree(rows, planes)];
  if (count === 4) return [...loads, ...transpose(rows, planes)];
  const laneAt = (item: number): Lane => [rows[item >> 2], item & 3];
  return [
    ...loads,
    ...planes.flatMap((plane, index) =>
      combine(
        plane,
        range(4).map((record) => laneAt(record * count + index)),
      ),
    ),
  ];
}

/** The inverse of `loadPlanes`. */
export function storePlanes(pointer: string, planes: readonly string[]): string[] {
  const count = planes.length;
  const rows = count === 1 ? planes : memoryLocals(count);
  const stores = rows.map(
    (row, index) => `(v128.store offset=${index * 16} ${get(pointer)} ${get(row)})`,
  );
  if (count === 1) return stores;
  if (count === 3) return [...joinThree(planes, rows), ...stores];
  if (count === 4) return [...transpose(planes, rows), ...stores];
  if (count === 2) {
    const pairs = [0, 2].map((lane) =>
      shuffle([lane, lane + 4, lane + 1, lane + 5], planes[0], planes[1]),
    );
    return [...rows.map((row, index) => set(row, pairs[index])), ...stores];
  }
  const laneAt = (item: number): Lane => [planes[item % count], Math.floor(item / count)];
  return rows.flatMap((row, index) => [
    ...combine(
      row,
      range(4).map((lane) => laneAt(index * 4 + lane)),
    ),
    stores[index],
  ]);
}
