/**
 * Decodes an embedded WebAssembly module: base64 over a plain LZ77, which halves the unrolled code.
 * A byte below 32 starts that many literals. Any other has a length in its top five bits, less one,
 * and with the next byte an 11-bit distance. No token is 0, so a falsy one means the end.
 */
export function expand(base64: string): Uint8Array {
  const input = [...atob(base64)].map((char) => char.charCodeAt(0));
  const output: number[] = [];
  for (let token: number | undefined; (token = input.shift());) {
    if (token < 32) {
      output.push(...input.splice(0, token));
    } else {
      const distance = (token % 8) * 256 + input.shift()!;
      for (let left = token >> 3; --left;) output.push(output.at(-distance)!);
    }
  }
  return new Uint8Array(output);
}

// Declared here so that the module compiles with or without the DOM library.
declare const atob: (base64: string) => string;
