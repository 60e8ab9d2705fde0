import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { once, type Program, type Runner } from "./backend.js";
import { UNWRITTEN } from "./webgpu.js";
import { chromium, sharedBrowser } from "./chromium.js";
import { hostPath, wordsOf } from "./files.js";
import { glslFragment, outputsOf, pixelCount, WIDTH } from "./fragment.js";

/** By path: a draw's input, until the page replaces it with the output. */
const transfers = new Map<string, Uint8Array>();
let draws = 0;

const openPage = once(async () => {
  const script = readFileSync(hostPath("webgl", "page.js"), "utf8");
  const server = createServer(async (request, response) => {
    const path = request.url!;
    if (request.method === "POST") transfers.set(path, await buffer(request));
    if (request.method === "POST" || transfers.has(path)) {
      response.end(request.method === "POST" ? "" : transfers.get(path));
    } else {
      response.setHeader("content-type", "text/html").end(`<script>${script}</script>`);
    }
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve).unref());
  const page = await (await sharedBrowser()).newPage();
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  return page;
});

/** Runs a program, given as GLSL ES 3.00, in a real WebGL 2 context. With `image`, the input is that sampler's too. */
export async function draw(
  source: string,
  { passes, input }: Program,
  image?: object,
): Promise<Uint32Array[]> {
  const page = await openPage();
  const path = `/${draws++}`;
  const texture = new Uint32Array(Math.max(Math.ceil(input.length / WIDTH), 1) * WIDTH);
  texture.set(input);
  transfers.set(path, new Uint8Array(texture.buffer));
  try {
    const height = Math.ceil(pixelCount(passes) / WIDTH);
    await page.evaluate(
      `draw(${JSON.stringify({ path, source, width: WIDTH, height, unwritten: UNWRITTEN, image })})`,
    );
    return outputsOf(passes, wordsOf(transfers.get(path)!));
  } catch (error) {
    // Vitest takes the page's address in a stack for a file, and fails on it in place of reporting this.
    throw new Error((error as Error).message.replace(/\n +at [^]*/, ""));
  } finally {
    transfers.delete(path);
  }
}

export const webgl: Runner = {
  name: "GLSL in WebGL 2, on SwiftShader",
  language: "glsl",
  missing: chromium.missing,
  run: (program) => draw(glslFragment(program), program),
};
