import { describe, expect, it, vi } from "vitest";
import { jobOf } from "../backends/compute.js";
import { DAWN_RUNNERS } from "../backends/dawn.js";
import { UNWRITTEN, dispatch } from "../backends/webgpu.js";
import { glslang } from "../backends/glslang.js";
import { COMPILERS, RUNNERS } from "../backends/index.js";
import { Oracle } from "../oracle/format.js";
import { driverHalf } from "../support/d3dx.js";
import { oneThread } from "../support/programs.js";
import { slang } from "../support/slang.js";
import { need } from "../testers/availability.js";
import { casesFromValues, unpackCases } from "../testers/cases.js";
import { expectBits } from "../testers/compare.js";
import {
  decodeProblems,
  distanceProblems,
  encodeProblems,
  expectRoundTrip,
} from "../testers/tolerance.js";

const BROKEN = oneThread("", ["no_such_function(source(i))"]);

describe("a backend cannot pass by accident", () => {
  it.for([...RUNNERS, slang])(
    "$name throws for a shader that does not compile",
    async (runner, context) => {
      await need(runner, context);
      await expect(runner.run(BROKEN)).rejects.toThrow("no_such_function");
    },
  );

  it.for([...RUNNERS, slang])(
    "$name gives each thread's words, pass by pass",
    async (runner, context) => {
      await need(runner, context);
      const passes = [
        { threads: 3, statements: [], words: ["source(i) + 1u"] },
        { threads: 2, statements: [], words: ["i", "7u", "8u", "9u", "source(i + 1u)"] },
      ];
      const outputs = await runner.run({ library: "", passes, input: Uint32Array.of(10, 20, 30) });
      expect(outputs.map((words) => [...words])).toEqual([
        [11, 21, 31],
        [0, 7, 8, 9, 20, 1, 7, 8, 9, 30],
      ]);
    },
  );

  it.for(DAWN_RUNNERS)("$name shows which words were never written", async (runner, context) => {
    await need(runner, context);
    const job = { ...jobOf("wgsl", oneThread("", ["source(i) + 1u"], [5])), outputWords: 2 };
    expect([...(await dispatch(await runner.device(), job))]).toEqual([6, UNWRITTEN]);
  });

  it.for([...COMPILERS, glslang])("$name reports errors", async (compiler, context) => {
    await need(compiler, context);
    expect((await compiler.diagnose(BROKEN)).join()).toContain("no_such_function");
  });

  it("a driver's half may be the truncated or the nearest one, and no other", () => {
    const oracle = new Oracle({ channels: [{ name: "r", bits: 16, type: "float" }] });
    const problems = (value: number, code: number) => {
      const cases = casesFromValues(oracle, [[...new Uint32Array(Float32Array.of(value).buffer)]]);
      return distanceProblems(cases, Uint32Array.of(code), driverHalf).length;
    };
    expect([problems(1.0009, 0x3c00), problems(1.0009, 0x3c01)]).toEqual([0, 0]);
    expect([problems(1, 0x3c01), problems(1.0001, 0x3c01), problems(1.0009, 0x3c02)]).toEqual([
      1, 1, 1,
    ]);
  });

  it("an empty readback fails", () => {
    const cases = unpackCases({ channels: [{ name: "r", bits: 8, type: "uint" }] });
    expect(() => expectBits("test", cases, new Uint32Array(0))).toThrow("words returned");
  });

  it("the tolerance admits a near miss, but not a far one, a step back or an inexact 1", () => {
    const layout = { channels: [{ name: "r", bits: 8, type: "unorm" }] };
    const rows = [10.45, 10.47, 20.3].map((scaled) => [
      ...new Uint32Array(Float32Array.of(scaled / 255).buffer),
    ]);
    const cases = casesFromValues(new Oracle(layout), rows);
    const count = (...codes) => encodeProblems(cases, Uint32Array.from(codes)).length;
    expect([count(10, 11, 20), count(10, 10, 21), count(11, 10, 20)]).toEqual([0, 1, 1]);
    const decoding = unpackCases(layout);
    expect(decodeProblems(decoding, decoding.values.with(7, decoding.values[7] + 3))).toHaveLength(
      0,
    );
    expect(decodeProblems(decoding, decoding.values.with(7, decoding.values[7] + 4))).toHaveLength(
      1,
    );
    expect(decodeProblems(decoding, decoding.values.with(255, 0x3f7fffff))).toHaveLength(1);
    expect(() => expectRoundTrip("test", decoding, decoding.packed.with(7, 8))).toThrow(
      "round trip",
    );
  });

  it("a missing backend fails in CI, and elsewhere is skipped with its remedy", async () => {
    const backend = { name: "Absent", missing: async () => "install it" };
    const context = { task: { meta: {} }, skip: vi.fn() };
    try {
      vi.stubEnv("CI", "true");
      await expect(need(backend, context as never)).rejects.toThrow(
        "Absent is missing: install it",
      );
      vi.stubEnv("CI", "");
      await need(backend, context as never);
    } finally {
      vi.unstubAllEnvs();
    }
    expect(context.skip).toHaveBeenCalledExactlyOnceWith("Absent is missing: install it");
  });
});
