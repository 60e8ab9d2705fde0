import type { Browser } from "playwright-core";
import { commands, findCommand, once, type Backend } from "./backend.js";

const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--enable-unsafe-webgpu",
  "--use-webgpu-adapter=swiftshader",
  // The sweep's draws are long.
  "--disable-gpu-watchdog",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const load = once(() => import("playwright-core").catch(() => undefined));
const command = commands("Chromium", ["chromium"], "chromium");

export const chromium: Backend = {
  name: command.name,
  missing: async () =>
    (await command.missing()) ??
    ((await load()) ? undefined : "run: npm install --save-dev playwright-core"),
};

/** One for the whole process. It ends when its pipe to us closes. */
export const sharedBrowser: () => Promise<Browser> = once(async () =>
  (await load())!.chromium.launch({ executablePath: findCommand("chromium"), args: FLAGS }),
);
