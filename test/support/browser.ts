import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { sharedBrowser } from "../backends/chromium.js";

/** Serves a folder on loopback, with these headers, and opens its index.html. */
export async function withPage(
  folder: string,
  headers: Record<string, string>,
  use: (page: Page) => Promise<void>,
) {
  const server = createServer(({ url }, response) => {
    const name = /^\/\w+\.\w+$/.test(url!) ? url!.slice(1) : "index.html";
    const file = join(folder, name);
    response.writeHead(existsSync(file) ? 200 : 404, {
      ...headers,
      "content-type": name.endsWith(".js") ? "text/javascript" : "text/html",
    });
    response.end(existsSync(file) ? readFileSync(file) : "");
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const page = await (await sharedBrowser()).newPage({ viewport: { width: 720, height: 520 } });
  try {
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await use(page);
  } finally {
    await page.close();
    server.close();
  }
}
