import { createCipheriv, createHash } from "node:crypto";

/** Random words that depend on the seed alone. */
export function randomWords(seed: string, count: number): Uint32Array {
  const key = createHash("sha256").update(seed).digest();
  const stream = createCipheriv("aes-256-ctr", key, Buffer.alloc(16)).update(
    Buffer.alloc(count * 4),
  );
  return new Uint32Array(Uint8Array.from(stream).buffer);
}

export function randomRows(seed: string, count: number, width: number): number[][] {
  const words = randomWords(seed, count * width);
  return Array.from({ length: count }, (_, row) => [
    ...words.subarray(row * width, (row + 1) * width),
  ]);
}
