import {
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { formats } from "texelsmith";
import { generate, InputError, render } from "../../generator/index.js";
import { ROOT, scratchFolders, snapshot, write } from "../support/files.js";

const scratch = scratchFolders();

async function project(formats = ["r8unorm", "rg8unorm"]) {
  const options = { out: scratch(), formats, targets: ["wgsl", "hlsl"] as const };
  await generate(options);
  return {
    options,
    out: options.out,
    text: (path) => readFileSync(join(options.out, path), "utf8"),
  };
}

describe("generate", () => {
  it("writes only what changed", async () => {
    const { options, out } = await project();
    utimesSync(join(out, "wgsl/r8_unorm.wgsl"), 1, 1);
    const result = await generate({ ...options, formats: ["r8unorm", "rg8unorm", "r8snorm"] });
    expect(result).toMatchObject({
      missing: ["wgsl/r8_snorm.wgsl", "hlsl/r8_snorm.hlsli"],
      changed: [],
      leftover: [],
    });
    expect(statSync(join(out, "wgsl/r8_unorm.wgsl")).mtimeMs).toBe(1000);
  });

  it("checks for changed, missing and leftover files, and touches none", async () => {
    const { options, out, text } = await project();
    write(out, "wgsl/r8_unorm.wgsl", `${text("wgsl/r8_unorm.wgsl")}// edited\n`);
    rmSync(join(out, "hlsl/r8_unorm.hlsli"));
    const before = snapshot(out);
    expect(await generate({ ...options, formats: ["r8unorm"], check: true })).toMatchObject({
      stale: true,
      changed: ["wgsl/r8_unorm.wgsl"],
      missing: ["hlsl/r8_unorm.hlsli"],
      leftover: ["hlsl/r8g8_unorm.hlsli", "wgsl/r8g8_unorm.wgsl"],
    });
    expect(snapshot(out)).toEqual(before);
  });

  it("takes a checkout with CRLF line ends as up to date", async () => {
    const { options, out, text } = await project();
    write(out, "wgsl/r8_unorm.wgsl", text("wgsl/r8_unorm.wgsl").replaceAll("\n", "\r\n"));
    expect((await generate({ ...options, check: true })).stale).toBe(false);
  });

  it("removes its own leftovers, but not a user's files or copies, nor another target's output", async () => {
    const { options, out, text } = await project();
    write(out, "wgsl/mine.wgsl", "fn mine() {}");
    write(out, "wgsl/copy.wgsl", text("wgsl/r8g8_unorm.wgsl"));
    await generate({ ...options, formats: ["r8unorm"], targets: ["wgsl"] });
    expect(Object.keys(snapshot(out))).toEqual([
      "hlsl/r8_unorm.hlsli",
      "hlsl/r8g8_unorm.hlsli",
      "texelsmith.manifest.json",
      "wgsl/copy.wgsl",
      "wgsl/mine.wgsl",
      "wgsl/r8_unorm.wgsl",
    ]);
  });

  it("overwrites a file that it did not write only when forced", async () => {
    const { options, out, text } = await project(["r8unorm"]);
    write(out, "wgsl/r8g8_unorm.wgsl", "mine");
    const more = { ...options, formats: ["r8unorm", "rg8unorm"] };
    const before = snapshot(out);
    await expect(generate(more)).rejects.toThrow(/--force.*\n {2}wgsl\/r8g8_unorm.wgsl/);
    expect(snapshot(out)).toEqual(before);
    await generate({ ...more, force: true });
    expect(text("wgsl/r8g8_unorm.wgsl")).toContain("fn pack_r8g8_unorm");
  });

  it("does not write through a link", async () => {
    const { options, out } = await project(["r8unorm"]);
    const elsewhere = write(scratch(), "precious", "mine");
    symlinkSync(elsewhere, join(out, "wgsl/r8g8_unorm.wgsl"));
    await generate({ ...options, formats: ["rg8unorm"], force: true });
    expect(readFileSync(elsewhere, "utf8")).toBe("mine");
  });

  it("leaves the earlier output whole when a write fails part of the way through", async () => {
    const { options, out } = await project();
    mkdirSync(join(out, "hlsl/r8_snorm.hlsli"));
    const before = snapshot(out);
    const failing = generate({
      ...options,
      formats: ["r8unorm", "r8snorm"],
      prefix: "new_",
      force: true,
    });
    await expect(failing).rejects.toThrow("hlsl/r8_snorm.hlsli is a folder");
    expect(snapshot(out)).toEqual(before);
  });

  it.each([
    [{ formats: ["rgba8unrom"] }, "did you mean rgba8unorm"],
    [{ formats: ["BC1_UNORM"] }, "block-compressed"],
    [{ formats: [] }, "name at least one"],
    [{ targets: ["msl"] }, 'unknown target "msl"'],
    [{ targets: ["test"] }, "add one of ts, js, wgsl, hlsl"],
    [{ format: ["r8unorm"] }, "there is no option format; use formats"],
    [{ target: "wgsl" }, "use targets"],
    [{ specs: [{}] }, "specs must be a list of paths to spec files, got a list that holds object"],
    [{ specs: "a.yaml" }, "specs must be a list of paths to spec files, got string"],
    [{ formats: "r8unorm" }, "formats must be a list of names, got string"],
    [{ check: "false" }, "check must be true or false, got string"],
    [{ precision: "high" }, 'unknown precision "high"'],
    ...["1a", "_a", "a__", "a-b", "gl_", "a\n", "a() {} fn b"].map((prefix) => [
      { prefix },
      "cannot start a shader name",
    ]),
  ])("refuses %j and writes nothing", async (options, message) => {
    const out = join(scratch(), "new");
    const error = await generate({ out, ...(options as object) }).catch((each) => each);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(message);
    expect(existsSync(out)).toBe(false);
  });

  it("takes selectors for formats, and lets unrelated keys be", async () => {
    const options = {
      formats: [{ vulkan: 23 }, "gl:0x8229", 49],
      targets: ["wgsl"] as const,
      label: "mine",
    };
    expect([...(await render(options)).keys()]).toEqual([
      "wgsl/r8g8_unorm.wgsl",
      "wgsl/r8_unorm.wgsl",
      "wgsl/r8g8b8_unorm.wgsl",
    ]);
    await expect(render(null as never)).rejects.toThrow("the options must be an object, got null");
  });

  it("writes the D3DX header only when all of its formats are chosen", async () => {
    const inHeader = formats
      .filter(
        ({ r32UintView, family, name }) =>
          r32UintView && family && family !== "R32_TYPELESS" && !name.includes("XR"),
      )
      .map(({ name }) => name);
    const headers = async (formats) =>
      [...(await render({ formats, targets: ["hlsl"] })).keys()].filter((path) =>
        path.endsWith(".inl"),
      );
    expect(inHeader).toHaveLength(16);
    expect(await headers(inHeader)).toEqual(["hlsl/D3DX_DXGIFormatConvert.inl"]);
    expect(await headers(inHeader.slice(1))).toEqual([]);
  });
});

it("no format's name appears in the generator or in a template", () => {
  const names = formats
    .flatMap(({ name, webgpuTexture, vulkan }) => [name, webgpuTexture, vulkan])
    .filter(Boolean);
  const pattern = new RegExp(`(?<![a-z0-9])(${names.join("|")})(?![a-z0-9])`, "i");
  const files = ["generator", "runtime", "templates"].flatMap((folder) =>
    Object.entries(snapshot(join(ROOT, folder))),
  );
  expect(files.length).toBeGreaterThan(100);
  expect(files.filter(([, text]) => pattern.test(text)).map(([path]) => path)).toEqual([]);
});
