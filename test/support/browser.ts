import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { chromium, type Page } from "playwright-core";
import { commands, findCommand } from "../backends/backend.js";

export const browser = commands("Chromium", ["chromium"], "chromium");

const FLAGS = [
  "--enable-unsafe-webgpu",
  "--use-webgpu-adapter=swiftshader",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Serves a folder on loopback, with these headers, and opens its index.html. */
export async function withPage(
  folder: string,
  headers: Record<string, string>,
  use: (page: Page) => Promise<void>,
) {
  const server = createServer(({ url }, response) => {
    const name = url === "/main.js" ? "main.js" : "index.html";
    const file = join(folder, name);
    response.writeHead(existsSync(file) ? 200 : 404, {
      ...headers,
      "content-type": name.endsWith(".js") ? "text/javascript" : "text/html",
    });
    response.end(existsSync(file) ? readFileSync(file) : "");
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const instance = await chromium.launch({ executablePath: findCommand("chromium"), args: FLAGS });
  try {
    const page = await instance.newPage({ viewport: { width: 720, height: 520 } });
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await use(page);
  } finally {
    await instance.close();
    server.close();
  }
}
