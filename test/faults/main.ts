// Plants one fault at a time in a copy of the generated code. The regular tests must fail on each.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { loadAssembler } from "../../generator/targets/wat/assemble.js";
import { FAULTS, type Fault } from "./faults.js";

/** For each language, the tests that have to notice a fault. Each pattern must match a failure. */
const WITNESSES: Readonly<Record<Fault["language"], readonly string[]>> = {
  ts: ["single texel|plain loop"],
  simd: ["SIMD"],
  wgsl: ["Dawn", "wgpu", "naga in WebGL"],
  hlsl: ["Direct3D", "DXC"],
  glsl: ["GLSL in WebGL"],
  c: ["sanitisers"],
  rust: ["Rust with overflow checks", "Rust optimised"],
  overflow: ["Rust with overflow checks"],
};

const copy = mkdtempSync(join(tmpdir(), "texelsmith-faults-"));
const assemble = await loadAssembler();

/** The names of the tests that fail for these formats. */
function failures(formats: Iterable<string>, titles: string = "."): string[] {
  const report = join(copy, "report.json");
  rmSync(report, { force: true });
  const files = [...formats].map((format) => `generated/test/${format}.test.ts`);
  spawnSync(
    "node_modules/.bin/vitest",
    ["run", ...files, "-t", titles, "--reporter=json", `--outputFile=${report}`],
    { cwd: copy, env: { ...process.env, CI: "true" } },
  );
  const {
    testResults,
  }: { testResults: { assertionResults: { title: string; status: string }[] }[] } = JSON.parse(
    readFileSync(report, "utf8"),
  );
  const tests = testResults.flatMap(({ assertionResults }) => assertionResults);
  if (tests.length === 0) throw new Error(`no test ran for ${files}`);
  return tests.filter(({ status }) => status === "failed").map(({ title }) => title);
}

/** The file to replace, and its faulty text. */
function spoil({ kind, file, find, put }: Fault): [file: string, text: string] {
  const sound = readFileSync(`generated/${file}`, "utf8");
  const faulty = sound.replace(find, put);
  if (faulty === sound) throw new Error(`${file} no longer has the text for the fault "${kind}"`);
  if (!file.endsWith(".wat")) return [file, faulty];
  const module = file.replace(/simd\/(\w+).*/, "$1.ts");
  return [
    module,
    readFileSync(`generated/${module}`, "utf8").replace(
      assemble(file, sound),
      assemble(file, faulty),
    ),
  ];
}

try {
  for (const path of ["generated", "test", "package.json", "tsconfig.json", "vitest.config.ts"])
    cpSync(path, join(copy, path), { recursive: true });
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"));
  const spoiled = FAULTS.map(spoil);
  const already = failures(new Set(FAULTS.map(({ format }) => format)));
  if (already.length > 0)
    throw new Error(`these fail with no fault planted: ${already.join("; ")}`);

  const missed = FAULTS.filter((fault, index) => {
    const [file, text] = spoiled[index];
    writeFileSync(join(copy, "generated", file), text);
    const witnesses = WITNESSES[fault.language];
    const failed = failures([fault.format], witnesses.join("|"));
    const caught = witnesses.every((pattern) =>
      failed.some((title) => new RegExp(pattern).test(title)),
    );
    cpSync(`generated/${file}`, join(copy, "generated", file));
    console.log(
      `${caught ? "caught" : "MISSED"}  ${fault.language.padEnd(8)}  ${fault.kind} in ${fault.file}`,
    );
    return !caught;
  });
  console.log(`${FAULTS.length - missed.length} of ${FAULTS.length} planted faults caught.`);
  process.exitCode = missed.length > 0 ? 1 : 0;
} finally {
  rmSync(copy, { recursive: true, force: true });
}
