// The limits of the format that runtime/expand.ts reads.
const MOST_LITERALS = 31;
const [SHORTEST_MATCH, LONGEST_MATCH] = [3, 30];
const FARTHEST = 2047;

function longestMatch(bytes: Uint8Array, at: number): { length: number; distance: number } {
  const best = { length: 0, distance: 0 };
  const most = Math.min(LONGEST_MATCH, bytes.length - at);
  for (let distance = 1; distance <= Math.min(at, FARTHEST) && best.length < most; distance++) {
    let length = 0;
    while (length < most && bytes[at + length] === bytes[at + length - distance]) length++;
    if (length > best.length) Object.assign(best, { length, distance });
  }
  return best;
}

/**
 * The shortest encoding, as base64. A format of our own, since the decoder has to be synchronous,
 * depend on nothing, and cost far fewer bytes than it saves.
 */
export function compress(bytes: Uint8Array): string {
  // From the end backward: the cost of the rest, and the step that achieves it.
  const plan = [];
  plan[bytes.length] = { cost: 0, length: 0, distance: 0 };
  for (let at = bytes.length - 1; at >= 0; at--) {
    const match = longestMatch(bytes, at);
    let best = { cost: Infinity, length: 0, distance: 0 };
    for (let length = 1; length <= Math.min(MOST_LITERALS, bytes.length - at); length++) {
      const copies = length >= SHORTEST_MATCH && length <= match.length;
      const cost: number = (copies ? 2 : 1 + length) + plan[at + length].cost;
      if (cost <= best.cost) best = { cost, length, distance: copies ? match.distance : 0 };
    }
    plan[at] = best;
  }
  const output: number[] = [];
  for (let at = 0; at < bytes.length; at += plan[at].length) {
    const { length, distance } = plan[at];
    if (distance > 0) output.push(((length + 1) << 3) | (distance >> 8), distance & 0xff);
    else output.push(length, ...bytes.subarray(at, at + length));
  }
  return Buffer.from(output).toString("base64");
}
