// The package and its output, in the projects and engines that people have.
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { formats } from "texelsmith";
import { read, ROOT, scratchFolders, write } from "../support/files.js";
import { install, sharedProject, sharedTarball } from "../support/package.js";
import { run, succeed } from "../support/process.js";

const scratch = scratchFolders();
const tool = (name: string) => join(ROOT, "node_modules/.bin", name);
let project: string;

/** A project of the older kind, which has not opted in to ES modules, with custom formats in JavaScript. */
const plain = scratch();

beforeAll(async () => {
  project = await sharedProject();
  write(plain, "package.json", "{}");
  const spec = join(ROOT, "spec/examples");
  await succeed(
    join(project, "node_modules/.bin/texelsmith"),
    ["generate", spec, "-o", "out", "--targets", "js", "--formats", "rgbe,splat,rgba8unorm"],
    plain,
  );
});

it("installs beside old versions of the testers' tools, which the testers then name", async () => {
  const folder = scratch();
  const old = Object.entries({ vitest: "3.2.4", webgpu: "0.3.0" }).map(([name, version]) => {
    write(folder, `old/${name}/package.json`, JSON.stringify({ name, version }));
    return `./old/${name}`;
  });
  await install(folder, ...old, await sharedTarball());
  const script = `import { packageRemedy } from "./node_modules/texelsmith/dist/test/backends/versions.js";
    console.log(["vitest", "webgpu", "naga-wasm"].map(packageRemedy).join("\\n"));`;
  expect(await succeed(process.execPath, ["--input-type=module", "-e", script], folder)).toMatch(
    /^vitest 3.2.4 is too old .* need 4.0 or later.*\nwebgpu 0.3.0 is too old.*\nrun: npm install --save-dev naga-wasm/,
  );
});

it("none of the engines is a dependency of any kind", () => {
  const { dependencies, peerDependencies } = JSON.parse(read("package.json"));
  expect(
    Object.keys({ ...dependencies, ...peerDependencies }).filter((name) =>
      /three|typegpu|wesl|babylon|playcanvas/.test(name),
    ),
  ).toEqual([]);
});

it("vendored TypeScript, and the JavaScript's declarations, compile under `tsc --init` and stricter", async () => {
  const folder = scratch();
  write(folder, "package.json", '{ "type": "module" }');
  cpSync(join(ROOT, "generated/ts"), join(folder, "built-in"), { recursive: true });
  cpSync(join(ROOT, "generated/examples/ts"), join(folder, "custom"), { recursive: true });
  cpSync(join(plain, "out/js"), join(folder, "js"), { recursive: true });
  write(
    folder,
    "use.ts",
    'import { unpackSplat } from "./js/index.js";\nexport const w: number = unpackSplat([0, 0, 0, 0]).rotation[3];',
  );
  await succeed(tool("tsc"), ["--init"], folder);
  const flags =
    "--noEmit --noImplicitReturns --isolatedDeclarations --noUnusedLocals --lib es2020 --target es2020 --skipLibCheck false";
  expect(await run(tool("tsc"), flags.split(" "), folder)).toMatchObject({ code: 0, stdout: "" });
});

it("texelsmith/formats/ takes WebGPU's names", async () => {
  const script = `for (const name of ["r8g8b8a8_unorm", "rgba8unorm", "unorm8x4", "rgba8unorm-srgb"])
    console.log(Object.keys(await import("texelsmith/formats/" + name)).find((key) => key.startsWith("pack")));`;
  expect(await succeed(process.execPath, ["--input-type=module", "-e", script], project)).toBe(
    `${"packR8G8B8A8Unorm\n".repeat(3)}packR8G8B8A8UnormSrgb\n`,
  );
  expect(
    existsSync(join(project, "node_modules/texelsmith/dist/generated/ts/rgba8unorm.d.ts")),
  ).toBe(true);
});

describe("other JavaScript engines", () => {
  // A short call takes the plain loop, and a long one SIMD.
  const SCRIPT = `import { createHash } from "node:crypto";
    import * as builtIn from "texelsmith";
    import * as custom from "CUSTOM";
    let state = 1;
    const random = (length) => Uint32Array.from({ length }, () => (state = Math.imul(state, 1664525) + 1013904223) ^ (state >>> 15));
    const print = (name, results) => console.log(name, results.reduce((hash, each) => hash.update(each), createHash("sha256")).digest("hex"));
    for (const { pack, unpack, formats } of [builtIn, custom]) {
      for (const { name, bytesPerBlock } of formats) {
        print(name, [...Array(64).fill(4), 4096].flatMap((blocks) => {
          const values = unpack(name, random((blocks * bytesPerBlock) / 4));
          const near = values.map((value) => (value === value ? value * 1.001 : 0));
          return [values, pack(name, near), pack(name, new values.constructor(random(values.length).buffer))];
        }));
      }
    }
    const columns = custom.unpackSplatArray(random(4096));
    print("Splat", [...Object.values(columns), custom.packSplatArray(columns), custom.packSplat(custom.unpackSplat(random(4)))]);`;

  it.each([
    ["bun", "run"],
    ["deno", "run"],
  ])("%s gives Node's bits for every format, and runs the js target", async (engine, command) => {
    const file = write(
      project,
      `${engine}.mjs`,
      SCRIPT.replace("CUSTOM", join(plain, "out/js/index.js")),
    );
    const wanted = await succeed(process.execPath, [file], project);
    expect(wanted.trim().split("\n")).toHaveLength(formats.length + 3);
    expect(await succeed(tool(engine), [command, file], project)).toBe(wanted);
  });
});

it("the adapters' functions are typed", async () => {
  const use = `import tgpu from "typegpu";
    import * as d from "typegpu/data";
    import { typegpuFunction } from "./adapters/typegpu.js";
    const pack = typegpuFunction(tgpu, "", "pack_r8g8b8a8_unorm", [d.vec4f], d.u32);
    export const bits: number = pack(d.vec4f(1, 0, 0, 1));
    // @ts-expect-error It takes four floats.
    pack(d.vec3u());`;
  const folder = scratch();
  write(folder, "use.mts", use.replace("./adapters", join(ROOT, "adapters")));
  const paths = {
    typegpu: [join(ROOT, "node_modules/typegpu/index.d.ts")],
    "typegpu/data": [join(ROOT, "node_modules/typegpu/data/index.d.ts")],
  };
  write(
    folder,
    "tsconfig.json",
    JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        module: "preserve",
        target: "es2022",
        paths,
      },
    }),
  );
  expect(await run(tool("tsc"), [], folder)).toMatchObject({ code: 0, stdout: "" });
});
